package org.concordsmt.api;

import java.util.Locale;

/** The three answers of a check. */
public enum Verdict {
  SAT,
  UNSAT,
  UNKNOWN;

  /** Returns the SMT-LIB spelling. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
