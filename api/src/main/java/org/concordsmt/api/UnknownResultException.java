package org.concordsmt.api;


/** A call that needs a definite answer got {@code unknown}. */
public final class UnknownResultException extends SolverException {
  private static final long serialVersionUID = 1L;

  private final UnknownReason reason;

  /** Creates an exception from a result, which must be {@code unknown}. */
  public UnknownResultException(CheckResult result) {
    super("no definite answer: " + result);
    this.reason = result.reason();
  }

  /** Returns why there is no answer. */
  public UnknownReason reason() {
    return reason;
  }
}
