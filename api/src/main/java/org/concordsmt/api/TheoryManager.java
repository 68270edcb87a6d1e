package org.concordsmt.api;

import java.util.Collection;

/**
 * What the managers of all theories with a sort of their own have in common.
 *
 * <p>In every manager, a method named {@code make...} returns a variable or a constant, with sorts
 * first and the name or value last. An operand of the wrong sort is a {@link
 * SortMismatchException}, and any other bad argument an {@link InvalidArgumentException}. That
 * includes a quantifier's hint in the place of any operand.
 *
 * @param <T> the formulas of the theory
 */
public interface TheoryManager<T extends Formula> {
  /**
   * States that two formulas of one sort have the same value.
   *
   * @throws SortMismatchException if the sorts differ, as those of two bit-vectors of different
   *     widths do
   */
  BooleanFormula equal(T left, T right);

  /**
   * States that no two of the formulas are equal; {@code true} of fewer than two.
   *
   * @throws SortMismatchException if the sorts differ, as those of two bit-vectors of different
   *     widths do
   */
  BooleanFormula distinct(Collection<? extends T> operands);
}
