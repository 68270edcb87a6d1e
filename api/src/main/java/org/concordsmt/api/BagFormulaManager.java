package org.concordsmt.api;

import java.util.List;

/** Builds finite multisets, and tables, which are bags of tuples whose columns count from 0. */
public interface BagFormulaManager extends TheoryManager<BagFormula<?>> {
  /**
   * Returns the variable with this element sort and name.
   *
   * @throws InvalidArgumentException if the sort holds a placeholder
   * @throws LimitExceededException if the sort would be too deep or too large
   */
  <E extends Formula> BagFormula<E> makeVariable(Sort<E> element, String name);

  /**
   * Returns the bag of no element.
   *
   * @throws InvalidArgumentException if the sort holds a placeholder
   * @throws LimitExceededException if the sort would be too deep or too large
   */
  <E extends Formula> BagFormula<E> makeEmpty(Sort<E> element);

  /**
   * Returns {@code count} copies of an element; the empty bag unless the count is positive.
   *
   * @throws LimitExceededException if the sort would be too deep or too large
   */
  <E extends Formula> BagFormula<E> makeBag(E element, IntegerFormula count);

  /**
   * Takes the greater count of each element.
   *
   * @throws SortMismatchException if the element sorts differ
   */
  <E extends Formula> BagFormula<E> union(BagFormula<E> left, BagFormula<E> right);

  /**
   * Adds the counts of each element.
   *
   * @throws SortMismatchException if the element sorts differ
   */
  <E extends Formula> BagFormula<E> sum(BagFormula<E> left, BagFormula<E> right);

  /**
   * Takes the smaller count of each element.
   *
   * @throws SortMismatchException if the element sorts differ
   */
  <E extends Formula> BagFormula<E> intersection(BagFormula<E> left, BagFormula<E> right);

  /**
   * Subtracts the counts of each element, down to zero.
   *
   * @throws SortMismatchException if the element sorts differ
   */
  <E extends Formula> BagFormula<E> difference(BagFormula<E> left, BagFormula<E> right);

  /**
   * Drops all copies of the elements that occur on the right.
   *
   * @throws SortMismatchException if the element sorts differ
   */
  <E extends Formula> BagFormula<E> removeAll(BagFormula<E> left, BagFormula<E> right);

  /** Keeps one copy of each element. */
  <E extends Formula> BagFormula<E> removeDuplicates(BagFormula<E> bag);

  /**
   * States that no count in {@code part} is above that in {@code whole}.
   *
   * @throws SortMismatchException if the element sorts differ
   */
  <E extends Formula> BooleanFormula isSubbag(BagFormula<E> part, BagFormula<E> whole);

  /**
   * States that the bag has at least one copy of the element.
   *
   * @throws SortMismatchException if the element sorts differ
   */
  <E extends Formula> BooleanFormula contains(BagFormula<E> bag, E element);

  /**
   * Returns the number of copies of an element.
   *
   * @throws SortMismatchException if the element sorts differ
   */
  <E extends Formula> IntegerFormula count(BagFormula<E> bag, E element);

  /** Returns the sum of all counts. */
  IntegerFormula size(BagFormula<?> bag);

  /** Returns some element, the same for equal bags; unspecified for the empty bag. */
  <E extends Formula> E choose(BagFormula<E> bag);

  /**
   * Applies a function to each copy.
   *
   * @throws SortMismatchException unless the function takes exactly one element
   */
  <R extends Formula> BagFormula<R> map(BagFormula<?> bag, FunctionFormula<R> function);

  /**
   * Returns the copies that satisfy a predicate.
   *
   * @throws SortMismatchException unless the predicate takes exactly one element
   */
  <E extends Formula> BagFormula<E> filter(
      BagFormula<E> bag, FunctionFormula<BooleanFormula> predicate);

  /**
   * States that every element satisfies a predicate.
   *
   * @throws SortMismatchException unless the predicate takes exactly one element
   */
  BooleanFormula allMatch(BagFormula<?> bag, FunctionFormula<BooleanFormula> predicate);

  /**
   * States that some element satisfies a predicate.
   *
   * @throws SortMismatchException unless the predicate takes exactly one element
   */
  BooleanFormula anyMatch(BagFormula<?> bag, FunctionFormula<BooleanFormula> predicate);

  /**
   * Combines all copies in an unspecified order; {@code step} takes an element, then the result so
   * far.
   *
   * @throws SortMismatchException if {@code step} does not fit the sorts of the elements and of
   *     {@code initial}
   */
  <R extends Formula> R fold(BagFormula<?> bag, R initial, FunctionFormula<R> step);

  /**
   * Splits a bag into the classes of an equivalence; unspecified if the function is none.
   *
   * @throws SortMismatchException unless the function takes exactly two elements
   * @throws LimitExceededException if the sort would be too deep or too large
   */
  <E extends Formula> BagFormula<BagFormula<E>> partition(
      BagFormula<E> bag, FunctionFormula<BooleanFormula> equivalence);

  /**
   * Returns each row on the left followed by each row on the right.
   *
   * @throws SortMismatchException if the rows are not tuples
   * @throws LimitExceededException if the sort would be too deep or too large
   */
  BagFormula<DatatypeFormula> product(
      BagFormula<DatatypeFormula> left, BagFormula<DatatypeFormula> right);

  /**
   * Returns the rows of the {@link #product} that agree in each pair of columns.
   *
   * @throws SortMismatchException if the rows are not tuples
   * @throws InvalidArgumentException if the lists differ in length, a column does not exist, or the
   *     columns of a pair differ in sort
   * @throws LimitExceededException if the sort would be too deep or too large
   */
  BagFormula<DatatypeFormula> joinOn(
      BagFormula<DatatypeFormula> left,
      List<Integer> leftColumns,
      BagFormula<DatatypeFormula> right,
      List<Integer> rightColumns);

  /**
   * Keeps these columns, in this order, and the number of rows.
   *
   * @throws SortMismatchException if the rows are not tuples
   * @throws InvalidArgumentException if a column does not exist
   * @throws LimitExceededException if the sort would be too deep or too large
   */
  BagFormula<DatatypeFormula> project(BagFormula<DatatypeFormula> table, List<Integer> columns);

  /**
   * Splits the rows into groups that agree in these columns. The empty table has one empty group.
   *
   * @throws SortMismatchException if the rows are not tuples
   * @throws InvalidArgumentException if a column does not exist
   * @throws LimitExceededException if the sort would be too deep or too large
   */
  BagFormula<BagFormula<DatatypeFormula>> group(
      BagFormula<DatatypeFormula> table, List<Integer> columns);

  /**
   * Returns the {@link #fold} of each {@link #group}.
   *
   * @throws SortMismatchException if the rows are not tuples, or {@code step} does not fit their
   *     sort and that of {@code initial}
   * @throws InvalidArgumentException if a column does not exist
   */
  <R extends Formula> BagFormula<R> aggregate(
      BagFormula<DatatypeFormula> table, List<Integer> columns, R initial, FunctionFormula<R> step);
}
