package org.concordsmt.process.executable;

import org.concordsmt.api.SolverException;
import org.concordsmt.api.UnsupportedFeatureException;

/** The executable replied {@code unsupported} or {@code (error ...)}. */
final class Rejection extends Exception {
  private static final long serialVersionUID = 1L;

  Rejection(String words) {
    super(words);
  }

  /** Tells whether the reply is the one word by which SMT-LIB lets a solver refuse. */
  boolean isUnsupported() {
    return "unsupported".equals(getMessage());
  }

  SolverException toException(String solver) {
    return isUnsupported()
        ? refusal(solver, String.valueOf(getMessage()))
        : new SolverException(solver + " reports an error: " + getMessage());
  }

  static UnsupportedFeatureException refusal(String solver, String words) {
    return new UnsupportedFeatureException(
        solver + " does not support this query; it says: " + words);
  }
}
