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
  CRASH;

  /** Returns the spelling in the file, such as "wrong-sat". */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
