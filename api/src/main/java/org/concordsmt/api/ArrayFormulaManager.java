package org.concordsmt.api;

/** Builds arrays: total maps, which are equal when they agree at every index. They may nest. */
public interface ArrayFormulaManager extends TheoryManager<ArrayFormula<?, ?>> {
  /**
   * Returns the variable with these sorts and this name.
   *
   * @throws InvalidArgumentException if a sort holds a placeholder
   * @throws LimitExceededException if the sort would be too deep or too large
   */
  <I extends Formula, E extends Formula> ArrayFormula<I, E> makeVariable(
      Sort<I> index, Sort<E> element, String name);

  /**
   * Returns the array that holds {@code element}, which need not be a literal, at every index.
   *
   * @throws InvalidArgumentException if a sort holds a placeholder
   * @throws LimitExceededException if the sort would be too deep or too large
   */
  <I extends Formula, E extends Formula> ArrayFormula<I, E> makeConstant(Sort<I> index, E element);

  /**
   * Returns the array with the contents of a function of one parameter, such as a lambda.
   *
   * @throws SortMismatchException if the parameter does not have the sort {@code index}
   * @throws InvalidArgumentException if the function has several parameters
   */
  <I extends Formula, E extends Formula> ArrayFormula<I, E> fromFunction(
      Sort<I> index, FunctionFormula<E> contents);

  /**
   * Returns the element at an index.
   *
   * @throws SortMismatchException if the index has another sort than the array's indices
   */
  <I extends Formula, E extends Formula> E select(ArrayFormula<I, E> array, I index);

  /**
   * Returns the array that differs only in holding {@code element} at {@code index}.
   *
   * @throws SortMismatchException if the index or the element does not fit the array's sort
   */
  <I extends Formula, E extends Formula> ArrayFormula<I, E> store(
      ArrayFormula<I, E> array, I index, E element);
}
