package org.concordsmt.api;

import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * Finds unsatisfiable subsets from which nothing can be left out. A minimal subset need not be the
 * smallest. No call needs a check before it, or changes the prover's stack; each throws {@link
 * UnknownResultException} if one of its checks has no answer.
 *
 * <p>A call that uses the prover throws {@link SolverStateException} if that is closed or busy.
 */
public interface CoreMinimizer {
  /**
   * Returns a minimizer with this limit on each call as a whole.
   *
   * @throws InvalidArgumentException if the limit is negative
   */
  CoreMinimizer withTimeLimit(Duration limit);

  /**
   * Returns a minimal unsatisfiable subset of the assertions; empty if they are satisfiable.
   *
   * @throws UnknownResultException if a check ends without an answer
   * @throws LimitExceededException if a formula is too deep or too large for the solver
   * @throws CrossCheckException if solvers disagree, or a validated model breaks an assertion
   * @throws SolverUnavailableException if the solver cannot be started
   */
  Optional<List<BooleanFormula>> minimalCore();

  /**
   * Returns a minimal subset of the assumptions that contradicts the assertions, in the order
   * given; empty if there is none. It has no elements if the assertions alone are unsatisfiable.
   *
   * @throws UnsupportedFeatureException if the solver cannot take an assumption
   * @throws InvalidArgumentException if an assumption has a bound variable outside its binder, or a
   *     name that clashes
   * @throws UnknownResultException if a check ends without an answer
   * @throws LimitExceededException if a formula is too deep or too large for the solver
   * @throws CrossCheckException if solvers disagree, or a validated model breaks an assertion
   * @throws SolverUnavailableException if the solver cannot be started
   */
  Optional<List<BooleanFormula>> minimalAssumptions(List<? extends BooleanFormula> assumptions);
}
