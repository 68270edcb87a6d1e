package org.concordsmt.api;

import java.time.Duration;
import java.util.stream.Stream;

/**
 * Finds equivalent formulas without quantifiers, in standard operators that any solver with the
 * same theories takes. The prover's assertions play no part.
 *
 * <p>Booleans, linear arithmetic and narrow bit-vectors work on every solver that has them. Where
 * no such formula is found, a call throws {@link UnknownResultException}: no result has a
 * quantifier.
 *
 * <p>A call that uses the prover throws {@link SolverStateException} if that is closed or busy. A
 * method that returns a stream may put off its exceptions until the stream is read.
 */
public interface QuantifierEliminator {
  /**
   * Returns an eliminator with this limit on each call as a whole.
   *
   * @throws InvalidArgumentException if the limit is negative
   */
  QuantifierEliminator withTimeLimit(Duration limit);

  /**
   * Eliminates every quantifier, wherever it stands.
   *
   * @throws InvalidArgumentException if the formula has a bound variable outside its binder, or
   *     names that clash
   * @throws UnsupportedFeatureException if the solver cannot take the formula, or the evaluator
   *     cannot decide a part of it
   * @throws UnknownResultException if the search is stopped, or a quantifier remains
   * @throws LimitExceededException if a formula is too deep or too large for the solver
   * @throws CrossCheckException if solvers disagree, or a validated model breaks an assertion
   * @throws SolverUnavailableException if the solver cannot be started
   */
  BooleanFormula eliminate(BooleanFormula formula);

  /**
   * Returns, lazily, formulas whose disjunction is equivalent to an existential formula.
   *
   * @throws InvalidArgumentException if the formula does not start with {@code exists}, or has a
   *     bound variable outside its binder or names that clash
   * @throws UnsupportedFeatureException if the solver cannot take the formula, or the evaluator
   *     cannot decide a part of it
   * @throws UnknownResultException if the search is stopped, or a quantifier remains
   * @throws LimitExceededException if a formula is too deep or too large for the solver
   * @throws CrossCheckException if solvers disagree, or a validated model breaks an assertion
   * @throws SolverUnavailableException if the solver cannot be started
   */
  Stream<BooleanFormula> disjuncts(BooleanFormula existential);
}
