package org.concordsmt.api;

import java.util.List;

/** Builds finite multisets, and tables, which are bags of tuples whose columns count from 0. */
public interface BagFormulaManager extends TheoryManager<BagFormula<?>> {
  /** Returns the variable with this element sort and name. */
  <E extends Formula> BagFormula<E> makeVariable(Sort<E> element, String name);

  /** Returns the bag of no element. */
  <E extends Formula> BagFormula<E> makeEmpty(Sort<E> element);

  /** Returns {@code count} copies of an element; the empty bag unless the count is positive. */
  <E extends Formula> BagFormula<E> makeBag(E element, IntegerFormula count);

  /** Takes the greater count of each element. */
  <E extends Formula> BagFormula<E> union(BagFormula<E> left, BagFormula<E> right);

  /** Adds the counts of each element. */
  <E extends Formula> BagFormula<E> sum(BagFormula<E> left, BagFormula<E> right);

  /** Takes the smaller count of each element. */
  <E extends Formula> BagFormula<E> intersection(BagFormula<E> left, BagFormula<E> right);

  /** Subtracts the counts of each element, down to zero. */
  <E extends Formula> BagFormula<E> difference(BagFormula<E> left, BagFormula<E> right);

  /** Drops all copies of the elements that occur on the right. */
  <E extends Formula> BagFormula<E> removeAll(BagFormula<E> left, BagFormula<E> right);

  /** Keeps one copy of each element. */
  <E extends Formula> BagFormula<E> removeDuplicates(BagFormula<E> bag);

  /** States that no count in {@code part} is above that in {@code whole}. */
  <E extends Formula> BooleanFormula isSubbag(BagFormula<E> part, BagFormula<E> whole);

  /** States that the bag has at least one copy of the element. */
  <E extends Formula> BooleanFormula contains(BagFormula<E> bag, E element);

  /** Returns the number of copies of an element. */
  <E extends Formula> IntegerFormula count(BagFormula<E> bag, E element);

  /** Returns the sum of all counts. */
  IntegerFormula size(BagFormula<?> bag);

  /** Returns some element, the same for equal bags; unspecified for the empty bag. */
  <E extends Formula> E choose(BagFormula<E> bag);

  /** Applies a function to each copy. */
  <R extends Formula> BagFormula<R> map(BagFormula<?> bag, FunctionFormula<R> function);

  /** Returns the copies that satisfy a predicate. */
  <E extends Formula> BagFormula<E> filter(
      BagFormula<E> bag, FunctionFormula<BooleanFormula> predicate);

  /** States that every element satisfies a predicate. */
  BooleanFormula allMatch(BagFormula<?> bag, FunctionFormula<BooleanFormula> predicate);

  /** States that some element satisfies a predicate. */
  BooleanFormula anyMatch(BagFormula<?> bag, FunctionFormula<BooleanFormula> predicate);

  /**
   * Combines all copies in an unspecified order; {@code step} takes an element, then the result so
   * far.
   */
  <R extends Formula> R fold(BagFormula<?> bag, R initial, FunctionFormula<R> step);

  /** Splits a bag into the classes of an equivalence; unspecified if the function is none. */
  <E extends Formula> BagFormula<BagFormula<E>> partition(
      BagFormula<E> bag, FunctionFormula<BooleanFormula> equivalence);

  /** Returns each row on the left followed by each row on the right. */
  BagFormula<DatatypeFormula> product(
      BagFormula<DatatypeFormula> left, BagFormula<DatatypeFormula> right);

  /** Returns the rows of the {@link #product} that agree in each pair of columns. */
  BagFormula<DatatypeFormula> joinOn(
      BagFormula<DatatypeFormula> left,
      List<Integer> leftColumns,
      BagFormula<DatatypeFormula> right,
      List<Integer> rightColumns);

  /** Keeps these columns, in this order, and the number of rows. */
  BagFormula<DatatypeFormula> project(BagFormula<DatatypeFormula> table, List<Integer> columns);

  /**
   * Splits the rows into groups that agree in these columns. The empty table has one empty group.
   */
  BagFormula<BagFormula<DatatypeFormula>> group(
      BagFormula<DatatypeFormula> table, List<Integer> columns);

  /** Returns the {@link #fold} of each {@link #group}. */
  <R extends Formula> BagFormula<R> aggregate(
      BagFormula<DatatypeFormula> table, List<Integer> columns, R initial, FunctionFormula<R> step);
}
