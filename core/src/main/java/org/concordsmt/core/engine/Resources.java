package org.concordsmt.core.engine;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import org.concordsmt.api.SolverException;

/** Reads the tables that say what this package may not know about single solvers. */
final class Resources {
  private Resources() {}

  static Map<String, String> table(String name) {
    try (InputStream in = Objects.requireNonNull(Resources.class.getResourceAsStream(name), name)) {
      Properties table = new Properties();
      table.load(in);
      return Maps.fromProperties(table);
    } catch (IOException e) {
      throw new SolverException("cannot read the resource " + name + " of concord-core", e);
    }
  }
}
