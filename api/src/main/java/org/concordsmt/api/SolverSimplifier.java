package org.concordsmt.api;

import java.time.Duration;

/**
 * The solver's own simplifier. Results hold standard operators only, so they go to any solver; if
 * the solver's result cannot be written so, the formula comes back unchanged. Results need not be
 * smaller, and differ between solvers.
 *
 * <p>A call that uses the prover throws {@link SolverStateException} if that is closed or busy.
 */
public interface SolverSimplifier {
  /**
   * Returns this service with a limit for each call, in place of the prover's.
   *
   * @throws InvalidArgumentException if the limit is negative
   */
  SolverSimplifier withTimeLimit(Duration limit);

  /**
   * Returns a formula of the same sort that equals this one in every model.
   *
   * @throws UnsupportedFeatureException if the solver has no simplifier, or cannot take the formula
   * @throws InvalidArgumentException if the formula has a bound variable outside its binder
   * @throws UnknownResultException if the call is stopped
   * @throws LimitExceededException if a formula is too deep or too large for the solver
   * @throws SolverUnavailableException if the solver cannot be started
   */
  <T extends Formula> T simplify(T formula);

  /**
   * Returns a formula that equals this one in every model of the assertions. The solver uses what
   * it can read off them without a search, such as the value of a variable.
   *
   * @throws UnsupportedFeatureException if the solver has no simplifier, or cannot take the formula
   * @throws InvalidArgumentException if the formula has a bound variable outside its binder
   * @throws UnknownResultException if the call is stopped
   * @throws LimitExceededException if a formula is too deep or too large for the solver
   * @throws SolverUnavailableException if the solver cannot be started
   */
  <T extends Formula> T simplifyUnderAssertions(T formula);
}
