package org.concordsmt.api;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds what is missing for a goal to follow, on cvc5. An abduct is consistent with the assertions,
 * and implies the goal together with them. Both are checked before it is returned.
 *
 * <p>The search may not end, so set a time limit. When it is stopped, or a check stays undecided,
 * the call throws {@link UnknownResultException}.
 *
 * <p>A call that uses the prover throws {@link SolverStateException} if that is closed or busy.
 */
public interface Abducer {
  /**
   * Returns this service with a limit for each abduct, in place of the prover's.
   *
   * @throws InvalidArgumentException if the limit is negative
   */
  Abducer withTimeLimit(Duration limit);

  /**
   * Returns this service restricted to the formulas of a Boolean grammar.
   *
   * @throws SortMismatchException if the grammar is not Boolean
   * @throws InvalidArgumentException if two nonterminals have one name and sort
   */
  Abducer withGrammar(Grammar grammar);

  /**
   * Returns an abduct; empty if the assertions refute the goal, or the grammar is exhausted.
   *
   * @throws UnsupportedFeatureException if the solver has no abduction, or cannot take the goal
   * @throws InvalidArgumentException if the goal has a bound variable outside its binder, or a name
   *     that clashes
   * @throws UnknownResultException if the search is stopped, or a check stays undecided
   * @throws SolverException if the solver's abduct fails its checks
   * @throws LimitExceededException if a formula is too deep or too large for the solver
   * @throws CrossCheckException if solvers disagree, or a validated model breaks an assertion
   * @throws SolverUnavailableException if the solver cannot be started
   */
  default Optional<BooleanFormula> getAbduct(BooleanFormula goal) {
    try (Stream<BooleanFormula> all = abducts(goal)) {
      return all.findFirst();
    }
  }

  /**
   * Returns different abducts for the assertions as they are now. The stream is lazy and usually
   * endless. Closing it, or the prover, frees its solver.
   *
   * @throws UnsupportedFeatureException if the solver has no abduction. Reading the stream throws
   *     what {@link #getAbduct} does
   */
  Stream<BooleanFormula> abducts(BooleanFormula goal);
}
