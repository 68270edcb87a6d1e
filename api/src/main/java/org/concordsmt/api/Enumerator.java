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
 */
public interface Enumerator {
  /** Returns an enumerator with this limit on the search for each element. */
  Enumerator withTimeLimit(Duration limit);

  /**
   * Returns one model for each combination of values that the terms can take. With no terms, that
   * is one model if there is any. Terms of a declared sort count by which of them are equal.
   */
  Stream<Model> models(List<? extends Formula> terms);

  /**
   * Returns each way in which the predicates can be true or false, as a list that has the predicate
   * or its negation at each position.
   */
  Stream<List<BooleanFormula>> allSat(List<? extends BooleanFormula> predicates);

  /**
   * Returns a clause that excludes the current model, and every other that satisfies the assertions
   * through the same literals. Assert it to move on.
   *
   * @throws SolverStateException unless the last check gave {@code sat}
   */
  BooleanFormula blockingClause();

  /**
   * Returns a clause that excludes the values that the terms have in the current model.
   *
   * @throws SolverStateException unless the last check gave {@code sat}
   */
  BooleanFormula blockingClause(List<? extends Formula> terms);

  /**
   * Returns symbols whose values in the current model make the assertions true, whatever the other
   * symbols are. The evaluator needs each of them to show that.
   *
   * @throws SolverStateException unless the last check gave {@code sat}
   */
  List<Formula> modelCore();
}
