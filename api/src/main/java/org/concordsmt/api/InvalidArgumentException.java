package org.concordsmt.api;

/** A name, number, option or solver string is not acceptable. Nothing was changed. */
public class InvalidArgumentException extends SolverException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception whose message names the cause. */
  public InvalidArgumentException(String message) {
    super(message);
  }

  /** Creates an exception that wraps a lower-level failure. */
  public InvalidArgumentException(String message, Throwable cause) {
    super(message, cause);
  }
}
