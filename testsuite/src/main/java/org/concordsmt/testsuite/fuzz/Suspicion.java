package org.concordsmt.testsuite.fuzz;

import java.util.Locale;
import java.util.Map;
import org.concordsmt.core.registry.Configuration;
import org.concordsmt.testsuite.ModelStatus;
import org.concordsmt.testsuite.Outcome;
import org.concordsmt.testsuite.Row;

/**
 * What went wrong on a script.
 *
 * @param solver the one that is likely at fault
 */
record Suspicion(Kind kind, String solver) {
  /** Returns the solver without its options. */
  String base() {
    return Configuration.parse(solver).solver();
  }

  Map<String, String> options() {
    return Configuration.parse(solver).options();
  }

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

    /** Returns what is wrong with a row that has a finding. */
    static Kind of(Row row) {
      return row.outcome() == Outcome.CRASH
          ? CRASH
          : row.model() == ModelStatus.INVALID ? INVALID_MODEL : DISAGREEMENT;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }
}
