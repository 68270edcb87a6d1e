package org.concordsmt.api;

/**
 * A solver lacks a sort, operator or service, and no sound rewriting supplies it. The message names
 * the feature, the solver, and the installed solvers that have it.
 */
public final class UnsupportedFeatureException extends SolverException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception whose message names the cause. */
  public UnsupportedFeatureException(String message) {
    super(message);
  }

  /** Creates an exception that wraps a lower-level failure. */
  public UnsupportedFeatureException(String message, Throwable cause) {
    super(message, cause);
  }
}
