package org.concordsmt.process.isolated;

import java.util.ServiceLoader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.core.solving.registry.Backends;
import org.concordsmt.spi.Backend;
import org.concordsmt.spi.BackendFamily;

/** Provides {@code isolated:X}, and the other builds of a solver, such as {@code X@5}. */
public final class IsolatedFamily implements BackendFamily {
  private static final Pattern OTHER_BUILD = Pattern.compile("(?s)([^:@]+)@(.*)");

  /** Creates the family; {@link ServiceLoader} calls this. */
  public IsolatedFamily() {}

  @Override
  public String prefix() {
    return "isolated";
  }

  @Override
  public Backend backend(String argument) {
    if (argument.isBlank()) {
      throw new InvalidArgumentException("isolated: needs a solver after the colon");
    }
    Matcher build = OTHER_BUILD.matcher(argument.strip());
    if (build.matches()) {
      Backend solver = Backends.resolve(build.group(1));
      return new IsolatedBackend(solver, Binding.find(solver.name(), build.group(2).strip()));
    }
    Backend inner = Backends.resolve(argument.strip());
    return inner instanceof IsolatedBackend ? inner : new IsolatedBackend(inner, null);
  }
}
