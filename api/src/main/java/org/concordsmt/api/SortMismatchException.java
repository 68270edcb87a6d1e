package org.concordsmt.api;

/** A formula or value has the wrong sort for its place. The message names both sorts. */
public final class SortMismatchException extends InvalidArgumentException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception whose message names the cause. */
  public SortMismatchException(String message) {
    super(message);
  }

  /** Creates an exception that wraps a lower-level failure. */
  public SortMismatchException(String message, Throwable cause) {
    super(message, cause);
  }
}
