package org.concordsmt.api;

/** The root of Concord's exceptions. Thrown as such when a solver reports an error of its own. */
public class SolverException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception whose message names the cause. */
  public SolverException(String message) {
    super(message);
  }

  /** Creates an exception that wraps a lower-level failure. */
  public SolverException(String message, Throwable cause) {
    super(message, cause);
  }
}
