package org.concordsmt.core.reasoning.modelchecking;

import java.util.function.Supplier;
import org.concordsmt.core.formula.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * The questions that IC3 asks about a machine and a property. A <em>cube</em> is a set of states,
 * as sorted numbers of literals that all hold. Frame 0 is the initial states, and frame i is
 * outside each cube that is excluded from i or a later one.
 */
interface StateSpace {
  /** A set of states, from each of which some inputs lead on to a violation. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Region(int[] cube, Supplier<Term> inputs) {}

  /** Returns states of a frame that violate the property, or null. */
  @Nullable Region violationIn(int frame);

  /** Tells whether no state of a frame that lies outside a cube has a successor in it. */
  boolean isUnreachableFrom(int frame, int[] cube);

  /**
   * After a yes, returns a part of that cube for which it is enough and that has no initial state.
   */
  int[] core(int[] cube);

  /** After a no, returns states that all have a successor in that cube. */
  Region predecessor(int[] cube);

  /** After a no, tells whether a literal holds in the one state that was found. */
  boolean holdsInPredecessor(int literal);

  boolean hasInitialState(int[] cube);

  /** Excludes a cube from the frames up to one, and returns a number for {@link #forget}. */
  int exclude(int frame, int[] cube);

  /** Hears that a later exclusion covers one. */
  default void forget(int number, int[] cube) {}

  /** Tells whether a literal should be kept in preference to others. */
  default boolean isGeneral(int literal) {
    return false;
  }

  Term formula(int literal);
}
