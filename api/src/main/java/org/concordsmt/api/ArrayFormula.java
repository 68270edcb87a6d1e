package org.concordsmt.api;

/**
 * A formula that stands for a total map from indices to elements. Its methods are short forms of
 * those of {@link ArrayFormulaManager}.
 */
public interface ArrayFormula<I extends Formula, E extends Formula> extends Formula {
  @Override
  Sort<ArrayFormula<I, E>> sort();

  /**
   * States that both are equal.
   *
   * @throws SortMismatchException if the sorts differ
   */
  default BooleanFormula eq(ArrayFormula<I, E> other) {
    return Infix.FORMULAS.equal(this, other);
  }

  /**
   * States that both differ.
   *
   * @throws SortMismatchException if the sorts differ
   */
  default BooleanFormula ne(ArrayFormula<I, E> other) {
    return eq(other).not();
  }

  /**
   * Returns the element at an index.
   *
   * @throws SortMismatchException if the index has another sort than the array's indices
   */
  default E select(I index) {
    return Infix.ARRAYS.select(this, index);
  }

  /**
   * Returns the array that differs only in holding {@code element} at {@code index}.
   *
   * @throws SortMismatchException if the index or the element does not fit the array's sort
   */
  default ArrayFormula<I, E> store(I index, E element) {
    return Infix.ARRAYS.store(this, index, element);
  }

  /**
   * The same as {@link #select}, under the name that gives Kotlin {@code array[index]}.
   *
   * @throws SortMismatchException if the index has another sort than the array's indices
   */
  default E get(I index) {
    return select(index);
  }
}
