package org.concordsmt.testsuite.fuzz;

/** Something that a default prover did wrong. It ends the conversation. */
final class Mistake extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final Suspicion.Kind kind;

  /** Is the same for mistakes that may have one cause, and so names no formula. */
  final String summary;

  Mistake(Suspicion.Kind kind, String summary, String evidence) {
    super(evidence.isEmpty() ? summary : summary + ": " + evidence);
    this.kind = kind;
    this.summary = summary;
  }

  boolean isLike(Mistake other) {
    return kind == other.kind && summary.equals(other.summary);
  }
}
