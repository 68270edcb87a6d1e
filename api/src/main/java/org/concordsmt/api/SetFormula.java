package org.concordsmt.api;

/**
 * A formula that stands for a finite set. Its methods are short forms of those of {@link
 * SetFormulaManager}.
 */
public interface SetFormula<E extends Formula> extends Formula {
  @Override
  Sort<SetFormula<E>> sort();

  /**
   * States that both are equal.
   *
   * @throws SortMismatchException if the element sorts differ
   */
  default BooleanFormula eq(SetFormula<E> other) {
    return Infix.FORMULAS.equal(this, other);
  }

  /**
   * States that both differ.
   *
   * @throws SortMismatchException if the element sorts differ
   */
  default BooleanFormula ne(SetFormula<E> other) {
    return eq(other).not();
  }

  /**
   * States that this set has the element.
   *
   * @throws SortMismatchException if the element sorts differ
   */
  default BooleanFormula contains(E element) {
    return Infix.SETS.contains(this, element);
  }

  /**
   * Adds an element.
   *
   * @throws SortMismatchException if the element sorts differ
   */
  default SetFormula<E> insert(E element) {
    return Infix.SETS.insert(this, element);
  }

  /**
   * Returns the elements of either set.
   *
   * @throws SortMismatchException if the element sorts differ
   */
  default SetFormula<E> union(SetFormula<E> other) {
    return Infix.SETS.union(this, other);
  }

  /**
   * Returns the elements of both sets.
   *
   * @throws SortMismatchException if the element sorts differ
   */
  default SetFormula<E> intersection(SetFormula<E> other) {
    return Infix.SETS.intersection(this, other);
  }

  /**
   * Returns the elements that {@code other} lacks.
   *
   * @throws SortMismatchException if the element sorts differ
   */
  default SetFormula<E> minus(SetFormula<E> other) {
    return Infix.SETS.difference(this, other);
  }

  /** Returns the number of elements. */
  default IntegerFormula size() {
    return Infix.SETS.size(this);
  }
}
