package org.concordsmt.testsuite;

import java.util.Locale;

/** How one script or case ended on one solver. */
public enum Outcome {
  /** Every check was answered; an {@code unknown} that is no timeout counts as an answer. */
  OK,
  /** An answer contradicts the script's {@code :status} or the case's expectation. */
  WRONG,
  /** The solver lacks something that the script needs. */
  UNSUPPORTED,
  /** The time limit passed. */
  TIMEOUT,
  /** The script could not be read, or the solver reported an error. */
  ERROR,
  /** The solver died. */
  CRASH;

  /** Returns the spelling in reports, which is the name in lower case. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
