package org.concordsmt.api;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/**
 * Lists the models of a prover's assertions. No call changes the prover's stack.
 *
 * <p>The streams are lazy, and work on the assertions as they were when the stream was made. Each
 * element is one search, which throws {@link UnknownResultException} if it ends without an answer,
 * so a stream that ends is complete. Close a stream that is not used up, to free its solver.
 *
 * <p>A call that uses the prover throws {@link SolverStateException} if that is closed or busy. A
 * method that returns a stream may put off its exceptions until the stream is read.
 */
public interface Enumerator {
  /**
   * Returns an enumerator with this limit on the search for each element.
   *
   * @throws InvalidArgumentException if the limit is negative
   */
  Enumerator withTimeLimit(Duration limit);

  /**
   * Returns one model for each combination of values that the terms can take. With no terms, that
   * is one model if there is any. Terms of a declared sort count by which of them are equal.
   *
   * @throws UnsupportedFeatureException if the solver cannot take a term, or the evaluator cannot
   *     decide one
   * @throws InvalidArgumentException if a term has a bound variable outside its binder, or a name
   *     that clashes
   * @throws UnknownResultException if the search for an element ends without an answer
   * @throws LimitExceededException if a formula is too deep or too large for the solver
   * @throws CrossCheckException if solvers disagree, or a validated model breaks an assertion
   * @throws SolverUnavailableException if the solver cannot be started
   */
  Stream<Model> models(List<? extends Formula> terms);

  /**
   * Returns each way in which the predicates can be true or false, as a list that has the predicate
   * or its negation at each position.
   *
   * @throws UnsupportedFeatureException if the solver cannot take a predicate, or the evaluator
   *     cannot decide one
   * @throws InvalidArgumentException if a predicate has a bound variable outside its binder, or a
   *     name that clashes
   * @throws UnknownResultException if the search for an element ends without an answer
   * @throws LimitExceededException if a formula is too deep or too large for the solver
   * @throws CrossCheckException if solvers disagree, or a validated model breaks an assertion
   * @throws SolverUnavailableException if the solver cannot be started
   */
  Stream<List<BooleanFormula>> allSat(List<? extends BooleanFormula> predicates);

  /**
   * Returns a clause that excludes the current model, and every other that satisfies the assertions
   * through the same literals. Assert it to move on.
   *
   * @throws SolverStateException unless the last check gave {@code sat}
   * @throws UnsupportedFeatureException if the evaluator cannot decide an assertion
   * @throws UnknownResultException if the call is stopped
   */
  BooleanFormula blockingClause();

  /**
   * Returns a clause that excludes the values that the terms have in the current model.
   *
   * @throws SolverStateException unless the last check gave {@code sat}
   * @throws UnsupportedFeatureException if the evaluator cannot decide a term
   * @throws InvalidArgumentException if a term has a bound variable outside its binder
   * @throws UnknownResultException if the call is stopped
   */
  BooleanFormula blockingClause(List<? extends Formula> terms);

  /**
   * Returns symbols whose values in the current model make the assertions true, whatever the other
   * symbols are. The evaluator needs each of them to show that.
   *
   * @throws SolverStateException unless the last check gave {@code sat}
   * @throws UnknownResultException if the call is stopped
   */
  List<Formula> modelCore();
}
