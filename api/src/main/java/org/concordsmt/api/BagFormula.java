package org.concordsmt.api;

/**
 * A formula that stands for a finite multiset. Its methods are short forms of those of {@link
 * BagFormulaManager}.
 */
public interface BagFormula<E extends Formula> extends Formula {
  @Override
  Sort<BagFormula<E>> sort();

  /**
   * States that both are equal.
   *
   * @throws SortMismatchException if the element sorts differ
   */
  default BooleanFormula eq(BagFormula<E> other) {
    return Infix.FORMULAS.equal(this, other);
  }

  /**
   * States that both differ.
   *
   * @throws SortMismatchException if the element sorts differ
   */
  default BooleanFormula ne(BagFormula<E> other) {
    return eq(other).not();
  }

  /**
   * States that this bag has at least one copy of the element.
   *
   * @throws SortMismatchException if the element sorts differ
   */
  default BooleanFormula contains(E element) {
    return Infix.BAGS.contains(this, element);
  }

  /**
   * Returns the number of copies of an element.
   *
   * @throws SortMismatchException if the element sorts differ
   */
  default IntegerFormula count(E element) {
    return Infix.BAGS.count(this, element);
  }

  /**
   * Adds the counts of each element.
   *
   * @throws SortMismatchException if the element sorts differ
   */
  default BagFormula<E> plus(BagFormula<E> other) {
    return Infix.BAGS.sum(this, other);
  }

  /**
   * Subtracts the counts of each element, down to zero.
   *
   * @throws SortMismatchException if the element sorts differ
   */
  default BagFormula<E> minus(BagFormula<E> other) {
    return Infix.BAGS.difference(this, other);
  }

  /** Returns the sum of all counts. */
  default IntegerFormula size() {
    return Infix.BAGS.size(this);
  }
}
