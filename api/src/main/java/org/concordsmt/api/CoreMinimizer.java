package org.concordsmt.api;

import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * Finds unsatisfiable subsets from which nothing can be left out. A minimal subset need not be the
 * smallest. No call needs a check before it, or changes the prover's stack; each throws {@link
 * UnknownResultException} if one of its checks has no answer.
 */
public interface CoreMinimizer {
  /** Returns a minimizer with this limit on each call as a whole. */
  CoreMinimizer withTimeLimit(Duration limit);

  /** Returns a minimal unsatisfiable subset of the assertions; empty if they are satisfiable. */
  Optional<List<BooleanFormula>> minimalCore();

  /**
   * Returns a minimal subset of the assumptions that contradicts the assertions, in the order
   * given; empty if there is none. It has no elements if the assertions alone are unsatisfiable.
   */
  Optional<List<BooleanFormula>> minimalAssumptions(List<? extends BooleanFormula> assumptions);
}
