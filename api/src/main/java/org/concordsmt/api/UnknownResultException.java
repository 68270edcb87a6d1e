package org.concordsmt.api;

/** A call that needs a definite answer got {@code unknown}. */
public final class UnknownResultException extends SolverException {
  private static final long serialVersionUID = 1L;

  private final UnknownReason reason;
  private final String detail;

  /**
   * Creates an exception from a result, which must be {@code unknown}.
   *
   * @throws SolverStateException if the result is definite
   */
  public UnknownResultException(CheckResult result) {
    super("no definite answer: " + result);
    this.reason = result.reason();
    this.detail = result.detail();
  }

  /** Returns the {@code unknown} with its reason and detail. */
  public CheckResult result() {
    return CheckResult.unknown(reason, detail);
  }

  /** Returns why there is no answer. */
  public UnknownReason reason() {
    return reason;
  }
}
