package org.concordsmt.process.isolated;

import java.util.ServiceLoader;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.core.registry.Backends;
import org.concordsmt.spi.Backend;
import org.concordsmt.spi.BackendFamily;

/** Provides {@code isolated:X}. */
public final class IsolatedFamily implements BackendFamily {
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
    Backend inner = Backends.resolve(argument.strip());
    return inner instanceof IsolatedBackend ? inner : new IsolatedBackend(inner);
  }
}
