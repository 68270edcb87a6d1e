package org.concordsmt.api;

import java.util.Collection;

/**
 * A theory of your own, written as code instead of as formulas. The search tells it the values of
 * the watched terms, and it answers with conflicts and consequences. Run it by {@link
 * Propagation#check(UserPropagator)}.
 *
 * <p>Values arrive on levels. A search opens a level before the first value and closes all of its
 * levels at the end, so the propagator is left as it was found. The order of values and levels
 * differs between solvers, but the verdict does not. For that, every conflict and consequence must
 * hold in your theory at any time, and {@link #onFinalCheck} must refuse what the others let pass.
 *
 * <p>The methods are called one at a time, but not always on the caller's thread, and never after
 * the check has returned. They must not call the prover.
 */
public interface UserPropagator {
  /** Tells that a level opens. The values that follow belong to it. */
  default void onPush() {}

  /** Tells that so many levels close, and that their values no longer hold. */
  default void onPop(int levels) {}

  /** Tells the value of a watched formula, which holds until its level closes. */
  default void onValue(BooleanFormula term, boolean value, Search search) {}

  /** Tells the value of a watched bit-vector, once all its bits are known. */
  default void onValue(BitvectorFormula term, BitvectorValue value, Search search) {}

  /** Tells that every watched term has a value. Without a conflict, these may be the answer. */
  default void onFinalCheck(Search search) {}

  /**
   * What a propagator can do during a call. Outside the call, each method throws {@link
   * SolverStateException}. More methods may be added, so do not implement this.
   */
  interface Search {
    /**
     * Says that some watched terms cannot all have the values that they have now. An empty
     * collection says that there is no solution at all.
     *
     * @throws InvalidArgumentException if one of the terms has no value now
     */
    void conflict(Collection<? extends Formula> because);

    /**
     * Says that a formula holds whenever some watched terms have the values that they have now. It
     * may be any formula, but is cheapest if it only connects or equates watched terms and
     * literals.
     *
     * @throws InvalidArgumentException if one of the terms has no value now
     */
    void propagate(Collection<? extends Formula> because, BooleanFormula consequence);

    /** Watches one more formula for the rest of this check. The search then starts again. */
    void watch(BooleanFormula term);

    /** Watches one more bit-vector for the rest of this check. The search then starts again. */
    void watch(BitvectorFormula term);
  }
}
