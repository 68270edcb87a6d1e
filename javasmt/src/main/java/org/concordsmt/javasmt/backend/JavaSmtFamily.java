package org.concordsmt.javasmt.backend;

import org.concordsmt.spi.Backend;
import org.concordsmt.spi.BackendFamily;

/** Finds a solver of JavaSMT by its name. Nothing of JavaSMT is loaded before one is named. */
public final class JavaSmtFamily implements BackendFamily {
  /** Creates the family. */
  public JavaSmtFamily() {}

  @Override
  public String prefix() {
    return "javasmt";
  }

  @Override
  public Backend backend(String argument) {
    return JavaSmtBackend.named(argument.strip());
  }
}
