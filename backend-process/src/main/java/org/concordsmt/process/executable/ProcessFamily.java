package org.concordsmt.process.executable;

import java.util.ServiceLoader;
import org.concordsmt.spi.Backend;
import org.concordsmt.spi.BackendFamily;

/** Provides {@code process:COMMAND}. */
public final class ProcessFamily implements BackendFamily {
  /** Creates the family; {@link ServiceLoader} calls this. */
  public ProcessFamily() {}

  @Override
  public String prefix() {
    return "process";
  }

  @Override
  public Backend backend(String argument) {
    return ExecutableBackend.unnamed(argument.strip());
  }
}
