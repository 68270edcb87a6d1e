package org.concordsmt.api;

/** Builds arrays: total maps, which are equal when they agree at every index. They may nest. */
public interface ArrayFormulaManager extends TheoryManager<ArrayFormula<?, ?>> {
  /** Returns the variable with these sorts and this name. */
  <I extends Formula, E extends Formula> ArrayFormula<I, E> makeVariable(
      Sort<I> index, Sort<E> element, String name);

  /** Returns the array that holds {@code element}, which need not be a literal, at every index. */
  <I extends Formula, E extends Formula> ArrayFormula<I, E> makeConstant(Sort<I> index, E element);

  /** Returns the array with the contents of a function of one parameter, such as a lambda. */
  <I extends Formula, E extends Formula> ArrayFormula<I, E> fromFunction(
      Sort<I> index, FunctionFormula<E> contents);

  /** Returns the element at an index. */
  <I extends Formula, E extends Formula> E select(ArrayFormula<I, E> array, I index);

  /** Returns the array that differs only in holding {@code element} at {@code index}. */
  <I extends Formula, E extends Formula> ArrayFormula<I, E> store(
      ArrayFormula<I, E> array, I index, E element);
}
