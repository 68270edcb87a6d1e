package org.concordsmt.api;

import java.util.Collection;

/**
 * Builds statements about one heap, whose sorts of locations and of data are an option of the
 * prover.
 */
public interface SeparationLogicFormulaManager {
  /**
   * Returns the location that is never allocated.
   *
   * @throws InvalidArgumentException if the sort holds a placeholder
   */
  <L extends Formula> L makeNil(Sort<L> location);

  /** States that nothing is allocated. */
  BooleanFormula makeEmptyHeap();

  /** States that the heap is exactly one cell, at this location and with this data. */
  BooleanFormula pointsTo(Formula location, Formula data);

  /**
   * States that the heap splits into disjoint parts, one for each operand; of none, that it is
   * empty.
   */
  BooleanFormula star(BooleanFormula... parts);

  /**
   * States that the heap splits into disjoint parts, one for each operand; of none, that it is
   * empty.
   */
  BooleanFormula star(Collection<? extends BooleanFormula> parts);

  /**
   * States that the conclusion holds once any disjoint heap that satisfies the premise is added.
   */
  BooleanFormula magicWand(BooleanFormula premise, BooleanFormula conclusion);
}
