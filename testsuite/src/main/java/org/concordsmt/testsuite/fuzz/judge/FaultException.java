package org.concordsmt.testsuite.fuzz.judge;

/** Something that a default prover did wrong. It ends the conversation. */
public final class FaultException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public final Fault.Kind kind;

  /** Is the same for mistakes that may have one cause, and so names no formula. */
  final String summary;

  public FaultException(Fault.Kind kind, String summary, String evidence) {
    super(evidence.isEmpty() ? summary : summary + ": " + evidence);
    this.kind = kind;
    this.summary = summary;
  }

  /** Tells whether both may have one cause. */
  public boolean isLike(FaultException other) {
    return kind == other.kind && summary.equals(other.summary);
  }
}
