package org.concordsmt.testsuite.fuzz;

import java.util.Locale;

/**
 * What went wrong on a script.
 *
 * @param solver the one that is likely at fault
 */
record Suspicion(Kind kind, String solver) {
  /** The oracles, from the surest down. */
  enum Kind {
    CRASH,
    INVALID_MODEL,
    SATISFIABLE_CORE,
    DISAGREEMENT,
    /** A value or the result of a service is not what it is said to be. */
    WRONG_RESULT,
    /** An exception, or a refusal that a fresh prover does not make. */
    ERROR;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }
}
