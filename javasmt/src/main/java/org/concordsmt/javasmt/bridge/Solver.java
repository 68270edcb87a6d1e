package org.concordsmt.javasmt.bridge;

import java.util.Set;
import org.concordsmt.api.Op;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Support;
import org.jspecify.annotations.Nullable;
import org.sosy_lab.common.ShutdownNotifier;

/**
 * The Concord side of a context, which its managers and provers share.
 *
 * @param evaluators those that still depend on the last check of their prover
 */
record Solver(
    org.concordsmt.api.SolverContext context,
    String version,
    org.concordsmt.api.ProverOptions options,
    ShutdownNotifier shutdown,
    Set<BridgeEvaluator> evaluators) {
  org.concordsmt.api.ProverEnvironment newProver() {
    return Errors.building(() -> context.newProverEnvironment(options));
  }

  /** Returns a manager if the solver takes a sort; JavaSMT refuses one that is null. */
  <T> @Nullable T ifItHas(SortKind kind, T manager) {
    return context.getCapabilities().support(kind) == Support.REFUSED ? null : manager;
  }

  <T> @Nullable T ifItHas(Op op, T manager) {
    return context.getCapabilities().support(op) == Support.REFUSED ? null : manager;
  }
}
