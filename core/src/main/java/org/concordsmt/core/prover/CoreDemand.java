package org.concordsmt.core.prover;

import java.util.List;
import org.concordsmt.api.CheckResult;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.solving.check.Assertions;
import org.concordsmt.core.solving.check.Tracking;

/**
 * What a client has lately asked about its {@code unsat}s. Checks track that much, so that each
 * further core comes with its check. Tracking slows a solver, so it ends when the requests do.
 */
final class CoreDemand {
  /** After so many {@code unsat}s that nobody asked about, assertions are no longer tracked. */
  private static final int PATIENCE = 64;

  private final Tracking announced;
  private Tracking asked = Tracking.NONE;
  private int unasked;

  CoreDemand(boolean announced) {
    this.announced = announced ? Tracking.NAMED_ASSERTIONS : Tracking.NONE;
  }

  /** Returns what a check should track. Once there is something to track, it stays so. */
  Tracking tracking(Assertions stack, List<Term> assumptions) {
    if (announced != Tracking.NONE && !asked.covers(announced)) {
      asked = stack.hasNames() ? announced : assumptions.isEmpty() ? asked : Tracking.ASSUMPTIONS;
    }
    return asked;
  }

  void noteCheck(CheckResult result) {
    if (result.isUnsat()
        && ++unasked > PATIENCE
        && !announced.or(Tracking.ASSUMPTIONS).covers(asked)) {
      asked = Tracking.ASSUMPTIONS;
    }
  }

  void noteRequest(Tracking wanted) {
    unasked = wanted.covers(asked) ? 0 : unasked;
    asked = asked.or(wanted);
  }
}
