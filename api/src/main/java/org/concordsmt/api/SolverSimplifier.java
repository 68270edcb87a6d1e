package org.concordsmt.api;

import java.time.Duration;

/**
 * The solver's own simplifier. Results hold standard operators only, so they go to any solver; if
 * the solver's result cannot be written so, the formula comes back unchanged. Results need not be
 * smaller, and differ between solvers.
 */
public interface SolverSimplifier {
  /** Returns this service with a limit for each call, in place of the prover's. */
  SolverSimplifier withTimeLimit(Duration limit);

  /** Returns a formula of the same sort that equals this one in every model. */
  <T extends Formula> T simplify(T formula);

  /**
   * Returns a formula that equals this one in every model of the assertions. The solver uses what
   * it can read off them without a search, such as the value of a variable.
   */
  <T extends Formula> T simplifyUnderAssertions(T formula);
}
