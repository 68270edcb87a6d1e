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
    DISAGREEMENT;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }
}
