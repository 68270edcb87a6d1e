package org.concordsmt.api;

/** Input or output is past one of the documented limits, which the message names. */
public final class LimitExceededException extends SolverException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception whose message names the cause. */
  public LimitExceededException(String message) {
    super(message);
  }

  /** Creates an exception that wraps a lower-level failure. */
  public LimitExceededException(String message, Throwable cause) {
    super(message, cause);
  }
}
