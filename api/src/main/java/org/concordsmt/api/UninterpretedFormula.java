package org.concordsmt.api;

/** A formula that stands for an element of a {@link Sort#uninterpreted declared sort}. */
public interface UninterpretedFormula extends Formula {
  @Override
  Sort<UninterpretedFormula> sort();

  /**
   * States that both are equal.
   *
   * @throws SortMismatchException if the sorts differ
   */
  default BooleanFormula eq(UninterpretedFormula other) {
    return Infix.FORMULAS.equal(this, other);
  }

  /**
   * States that both differ.
   *
   * @throws SortMismatchException if the sorts differ
   */
  default BooleanFormula ne(UninterpretedFormula other) {
    return eq(other).not();
  }
}
