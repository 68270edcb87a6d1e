package org.concordsmt.testsuite.fuzz.judge;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.concordsmt.core.solving.registry.Configuration;
import org.concordsmt.testsuite.ModelStatus;
import org.concordsmt.testsuite.Outcome;
import org.concordsmt.testsuite.Row;

/**
 * What went wrong on a script.
 *
 * @param solver the one that is likely at fault
 */
public record Fault(Kind kind, String solver) {
  /** Returns the solver without its options. */
  public String base() {
    return Configuration.parse(solver).solver();
  }

  /** Returns the native options in the solver's name. */
  public Map<String, String> options() {
    return Configuration.parse(solver).options();
  }

  /** Returns the row of the solver. */
  public Row rowAmong(List<Row> rows) {
    return rows.stream().filter(row -> row.solver().equals(solver)).findFirst().orElseThrow();
  }

  /** The oracles, from the surest down. */
  public enum Kind {
    CRASH,
    INVALID_MODEL,
    SATISFIABLE_CORE,
    DISAGREEMENT,
    /** A value or the result of a service is not what it is said to be. */
    WRONG_RESULT,
    /** An exception, or a refusal that a fresh prover does not make. */
    ERROR;

    /** Returns what is wrong with a row that has a finding. */
    public static Kind of(Row row) {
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
