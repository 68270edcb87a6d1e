package org.concordsmt.testsuite.bugs;

import java.util.Locale;

/** How a solver's bug shows. */
public enum Symptom {
  /** It says {@code sat} of what is not, or gives a model that breaks an assertion. */
  WRONG_SAT,
  /** It says {@code unsat} of what is not, or gives a core that is satisfiable. */
  WRONG_UNSAT,
  /** It rejects or fails on a query that it declares to take. */
  ERROR,
  /** Its process dies. */
  CRASH,
  /** It takes ever more memory or cannot be stopped, so that it ends at one limit or another. */
  RUNAWAY;

  /** Tells whether the process that runs the solver may not survive. */
  public boolean isFatal() {
    return this == CRASH || this == RUNAWAY;
  }

  /** Returns the spelling in the file, such as "wrong-sat". */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
