package org.concordsmt.api;

import java.time.Duration;

/**
 * Solves {@link HornProblem}s. The prover's assertions play no part.
 *
 * <p>A solver with a Horn engine finds both definitions and violations. On any other, Concord runs
 * IC3 on clauses that have at most one premise each, and unfolds other clauses up to a depth, which
 * finds violations alone. Definitions are checked against every clause, and derivations are
 * evaluated, before they are returned.
 *
 * <p>A call that uses the prover throws {@link SolverStateException} if that is closed or busy.
 */
public interface HornSolver {
  /** The depth of unfolding unless another is set. */
  int DEFAULT_DEPTH = 100;

  /**
   * Returns this service with a limit on each call as a whole.
   *
   * @throws InvalidArgumentException if the limit is negative
   */
  HornSolver withTimeLimit(Duration limit);

  /**
   * Returns this service with another depth of unfolding: the longest chain of facts that leads to
   * a violation. It does not bound a solver's own engine.
   *
   * @throws InvalidArgumentException if the depth is negative
   */
  HornSolver withDepth(int depth);

  /**
   * Returns this service with or without the demand for evidence. Without it, the answer of a
   * solver's engine is returned as it is, and is not {@link HornResult#isChecked()}.
   */
  default HornSolver withEvidence(boolean required) {
    throw new UnsupportedFeatureException("this solver always gives evidence");
  }

  /**
   * Solves a problem. A limit or an interrupt gives {@code unknown}, and so does evidence that
   * cannot be confirmed.
   *
   * @throws InvalidArgumentException if a clause is not Horn, or has a declared sort or a declared
   *     function that is no predicate
   * @throws UnsupportedFeatureException if the solver lacks a theory of the clauses
   * @throws LimitExceededException if one clause stands for more than 10,000 plain ones, or is too
   *     deep or too large for the solver
   * @throws CrossCheckException if solvers disagree, or a validated model breaks an assertion
   * @throws SolverUnavailableException if the solver cannot be started
   */
  HornResult solve(HornProblem problem);
}
