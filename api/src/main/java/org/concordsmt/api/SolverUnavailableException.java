package org.concordsmt.api;

/** A solver is not installed or cannot load. The message says why, and what to add. */
public final class SolverUnavailableException extends SolverException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception whose message names the cause. */
  public SolverUnavailableException(String message) {
    super(message);
  }

  /** Creates an exception that wraps a lower-level failure. */
  public SolverUnavailableException(String message, Throwable cause) {
    super(message, cause);
  }
}
