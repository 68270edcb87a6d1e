package org.concordsmt.api;

import java.util.Collection;

/** Builds finite sets. {@link RelationFormulaManager} has more for sets of tuples. */
public interface SetFormulaManager extends TheoryManager<SetFormula<?>> {
  /**
   * Returns the variable with this element sort and name.
   *
   * @throws InvalidArgumentException if the sort holds a placeholder
   * @throws LimitExceededException if the sort would be too deep or too large
   */
  <E extends Formula> SetFormula<E> makeVariable(Sort<E> element, String name);

  /**
   * Returns the set of no element.
   *
   * @throws InvalidArgumentException if the sort holds a placeholder
   * @throws LimitExceededException if the sort would be too deep or too large
   */
  <E extends Formula> SetFormula<E> makeEmpty(Sort<E> element);

  /**
   * Returns a finite set, chosen by the model, that contains every set variable of its sort.
   *
   * @throws InvalidArgumentException if the sort holds a placeholder
   * @throws LimitExceededException if the sort would be too deep or too large
   */
  <E extends Formula> SetFormula<E> makeUniverse(Sort<E> element);

  /**
   * Returns the set of one element.
   *
   * @throws LimitExceededException if the sort would be too deep or too large
   */
  <E extends Formula> SetFormula<E> makeSingleton(E element);

  /**
   * Returns the set of these elements, which may repeat.
   *
   * @throws SortMismatchException if an element has another sort
   * @throws InvalidArgumentException if the sort holds a placeholder
   * @throws LimitExceededException if the sort would be too deep or too large
   */
  <E extends Formula> SetFormula<E> makeSet(Sort<E> element, Collection<? extends E> elements);

  /**
   * Adds an element.
   *
   * @throws SortMismatchException if the element sorts differ
   */
  <E extends Formula> SetFormula<E> insert(SetFormula<E> set, E element);

  /**
   * Returns the elements of either set.
   *
   * @throws SortMismatchException if the element sorts differ
   */
  <E extends Formula> SetFormula<E> union(SetFormula<E> left, SetFormula<E> right);

  /**
   * Returns the elements of both sets.
   *
   * @throws SortMismatchException if the element sorts differ
   */
  <E extends Formula> SetFormula<E> intersection(SetFormula<E> left, SetFormula<E> right);

  /**
   * Returns the elements of {@code left} that {@code right} lacks.
   *
   * @throws SortMismatchException if the element sorts differ
   */
  <E extends Formula> SetFormula<E> difference(SetFormula<E> left, SetFormula<E> right);

  /** Returns the other elements of the {@link #makeUniverse universe}. */
  <E extends Formula> SetFormula<E> complement(SetFormula<E> set);

  /**
   * States that the set has this element.
   *
   * @throws SortMismatchException if the element sorts differ
   */
  <E extends Formula> BooleanFormula contains(SetFormula<E> set, E element);

  /**
   * States that {@code whole} has every element of {@code part}.
   *
   * @throws SortMismatchException if the element sorts differ
   */
  <E extends Formula> BooleanFormula isSubset(SetFormula<E> part, SetFormula<E> whole);

  /** States that the set has no element. */
  BooleanFormula isEmpty(SetFormula<?> set);

  /** States that the set has exactly one element. */
  BooleanFormula isSingleton(SetFormula<?> set);

  /** Returns the number of elements. */
  IntegerFormula size(SetFormula<?> set);

  /** Returns some element, the same for equal sets; unspecified for the empty set. */
  <E extends Formula> E choose(SetFormula<E> set);

  /**
   * Returns the image under a function.
   *
   * @throws SortMismatchException unless the function takes exactly one element
   */
  <R extends Formula> SetFormula<R> map(SetFormula<?> set, FunctionFormula<R> function);

  /**
   * Returns the elements that satisfy a predicate.
   *
   * @throws SortMismatchException unless the predicate takes exactly one element
   */
  <E extends Formula> SetFormula<E> filter(
      SetFormula<E> set, FunctionFormula<BooleanFormula> predicate);

  /**
   * States that every element satisfies a predicate.
   *
   * @throws SortMismatchException unless the predicate takes exactly one element
   */
  BooleanFormula allMatch(SetFormula<?> set, FunctionFormula<BooleanFormula> predicate);

  /**
   * States that some element satisfies a predicate.
   *
   * @throws SortMismatchException unless the predicate takes exactly one element
   */
  BooleanFormula anyMatch(SetFormula<?> set, FunctionFormula<BooleanFormula> predicate);

  /**
   * Combines the elements in an unspecified order; {@code step} takes an element, then the result
   * so far.
   *
   * @throws SortMismatchException if {@code step} does not fit the sorts of the elements and of
   *     {@code initial}
   */
  <R extends Formula> R fold(SetFormula<?> set, R initial, FunctionFormula<R> step);
}
