package org.concordsmt.api;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds the best models of a prover's assertions. No call changes the prover's stack. A time limit
 * or an interrupt ends a search with the best that it has found.
 *
 * <p>Bit-vectors, soft constraints and linear arithmetic get exact answers. Elsewhere a search may
 * never be able to end, and gives up after many improvements with {@link
 * Optimum.Status#BEST_SO_FAR}.
 */
public interface Optimizer {
  /** Returns an optimizer with this limit on each call as a whole. */
  Optimizer withTimeLimit(Duration limit);

  /** Returns the optimum of one objective. */
  Optimum optimize(Objective objective);

  /**
   * Optimises each objective while those before it keep their optimal values. After one that is not
   * {@link Optimum.Status#OPTIMAL}, the rest are reported at its model as the best so far.
   */
  List<Optimum> lexicographic(List<Objective> objectives);

  /** Optimises each objective on its own. */
  List<Optimum> box(List<Objective> objectives);

  /**
   * Returns a model for each combination of values in which no objective can improve unless another
   * gets worse. The stream behaves as those of {@link Enumerator} do. It throws {@link
   * UnknownResultException} where an objective is unbounded or not attained.
   */
  Stream<Model> pareto(List<Objective> objectives);
}
