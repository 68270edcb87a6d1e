package org.concordsmt.core.interpreter;

import java.util.Optional;

/** Whose replies a script gets. */
public enum Dialect {
  /** Those of SMT-LIB 2.6. */
  STANDARD,
  /** Those of the Z3 executable, where they differ. */
  Z3;

  /** Returns the solver that scripts in this dialect are meant for, if there is one. */
  public Optional<String> solver() {
    return this == Z3 ? Optional.of("z3") : Optional.empty();
  }

  StandardDialect under(ScriptOptions options) {
    return this == Z3 ? new Z3Dialect(options) : new StandardDialect();
  }
}
