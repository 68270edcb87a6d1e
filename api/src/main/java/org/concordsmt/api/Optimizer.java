package org.concordsmt.api;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * Finds the best models of a prover's assertions. No call changes the prover's stack. A time limit
 * or an interrupt ends a search with the best that it has found, and a bound on what is left to
 * gain.
 *
 * <p>Bit-vectors, soft constraints and linear arithmetic get exact answers. Elsewhere a search may
 * never be able to end, and gives up after many improvements with {@link
 * Optimum.Status#BEST_SO_FAR}.
 *
 * <p>A call that uses the prover throws {@link SolverStateException} if that is closed or busy. A
 * method that returns a stream may put off its exceptions until the stream is read.
 */
public interface Optimizer {
  /**
   * Returns an optimizer with this limit on each call as a whole.
   *
   * @throws InvalidArgumentException if the limit is negative
   */
  Optimizer withTimeLimit(Duration limit);

  /**
   * Returns an optimizer that tells a listener of each better model and each tighter {@linkplain
   * Optimum#bound() bound}, with the status {@code BEST_SO_FAR}. The listener runs on the calling
   * thread. It may call {@link ProverEnvironment#interrupt()} to settle for what has been found,
   * and an exception from it ends the call.
   *
   * <p>Z3's own optimiser reports nothing on its way, so with a listener Concord's search runs
   * beside it, on a second core. The first to finish gives the result.
   */
  Optimizer withProgress(BiConsumer<Objective, Optimum> listener);

  /**
   * Returns an optimizer that starts from a model with these values, and so ends no worse than
   * that. They may be some or all of {@link Model#assignments()}. Those that contradict the
   * assertions are dropped, so the start never changes the optimum.
   *
   * @throws SortMismatchException if a value does not have the sort of its formula
   */
  Optimizer withStart(Map<? extends Formula, ? extends Value> values);

  /**
   * Returns the optimum of one objective.
   *
   * @throws UnsupportedFeatureException if the solver cannot take an objective, or the evaluator
   *     cannot decide one
   * @throws InvalidArgumentException if an objective has a bound variable outside its binder, or a
   *     name that clashes
   * @throws LimitExceededException if a formula is too deep or too large for the solver
   * @throws CrossCheckException if solvers disagree, or a validated model breaks an assertion
   * @throws SolverUnavailableException if the solver cannot be started
   */
  Optimum optimize(Objective objective);

  /**
   * Optimises each objective while those before it keep their optimal values. After one that is not
   * {@link Optimum.Status#OPTIMAL}, the rest are reported at its model as the best so far.
   *
   * @throws UnsupportedFeatureException if the solver cannot take an objective, or the evaluator
   *     cannot decide one
   * @throws InvalidArgumentException if an objective has a bound variable outside its binder, or a
   *     name that clashes
   * @throws LimitExceededException if a formula is too deep or too large for the solver
   * @throws CrossCheckException if solvers disagree, or a validated model breaks an assertion
   * @throws SolverUnavailableException if the solver cannot be started
   */
  List<Optimum> lexicographic(List<Objective> objectives);

  /**
   * Optimises each objective on its own.
   *
   * @throws UnsupportedFeatureException if the solver cannot take an objective, or the evaluator
   *     cannot decide one
   * @throws InvalidArgumentException if an objective has a bound variable outside its binder, or a
   *     name that clashes
   * @throws LimitExceededException if a formula is too deep or too large for the solver
   * @throws CrossCheckException if solvers disagree, or a validated model breaks an assertion
   * @throws SolverUnavailableException if the solver cannot be started
   */
  List<Optimum> box(List<Objective> objectives);

  /**
   * Returns a model for each combination of values in which no objective can improve unless another
   * gets worse. The stream behaves as those of {@link Enumerator} do. It throws {@link
   * UnknownResultException} where an objective is unbounded or not attained.
   *
   * @throws UnsupportedFeatureException if the solver cannot take an objective, or the evaluator
   *     cannot decide one
   * @throws InvalidArgumentException if the list is empty, or an objective has a bound variable
   *     outside its binder or a name that clashes
   * @throws UnknownResultException if the search for an element ends without an optimum
   * @throws LimitExceededException if a formula is too deep or too large for the solver
   * @throws CrossCheckException if solvers disagree, or a validated model breaks an assertion
   * @throws SolverUnavailableException if the solver cannot be started
   */
  Stream<Model> pareto(List<Objective> objectives);
}
