package org.concordsmt.core.solving.registry;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import org.concordsmt.api.SolverException;

/** Reads the tables that say what core may not know about single solvers. */
public final class Resources {
  private Resources() {}

  /** Returns the properties of a resource beside a class. */
  public static Map<String, String> table(Class<?> owner, String name) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
      Properties table = new Properties();
      table.load(in);
      return Maps.fromProperties(table);
    } catch (IOException e) {
      throw new SolverException("cannot read the resource " + name + " of concord-core", e);
    }
  }
}
