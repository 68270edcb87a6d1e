package org.concordsmt.api;

/**
 * A call came at the wrong moment, such as after {@code close}. The message says what is needed.
 */
public final class SolverStateException extends SolverException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception whose message names the cause. */
  public SolverStateException(String message) {
    super(message);
  }

  /** Creates an exception that wraps a lower-level failure. */
  public SolverStateException(String message, Throwable cause) {
    super(message, cause);
  }
}
