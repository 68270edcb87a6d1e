package org.concordsmt.api;

import java.util.List;

/**
 * Builds operations on relations, which are {@link SetFormulaManager sets} of tuples. Columns count
 * from 0.
 */
public interface RelationFormulaManager {
  /**
   * Returns the variable with these column sorts and this name.
   *
   * @throws InvalidArgumentException if a sort holds a placeholder
   * @throws LimitExceededException if the sort would be too deep or too large
   */
  SetFormula<DatatypeFormula> makeVariable(List<? extends Sort<?>> columns, String name);

  /**
   * Composes relations: matches the last column on the left with the first on the right, and drops
   * both.
   *
   * @throws SortMismatchException if the rows are not tuples
   * @throws InvalidArgumentException if a relation has no column, or the matched columns differ in
   *     sort
   * @throws LimitExceededException if the sort would be too deep or too large
   */
  SetFormula<DatatypeFormula> join(
      SetFormula<DatatypeFormula> left, SetFormula<DatatypeFormula> right);

  /**
   * Returns the rows of the {@link #product} that agree in each pair of columns.
   *
   * @throws SortMismatchException if the rows are not tuples
   * @throws InvalidArgumentException if the lists differ in length, a column does not exist, or the
   *     columns of a pair differ in sort
   * @throws LimitExceededException if the sort would be too deep or too large
   */
  SetFormula<DatatypeFormula> joinOn(
      SetFormula<DatatypeFormula> left,
      List<Integer> leftColumns,
      SetFormula<DatatypeFormula> right,
      List<Integer> rightColumns);

  /**
   * Returns each row on the left followed by each row on the right.
   *
   * @throws SortMismatchException if the rows are not tuples
   * @throws LimitExceededException if the sort would be too deep or too large
   */
  SetFormula<DatatypeFormula> product(
      SetFormula<DatatypeFormula> left, SetFormula<DatatypeFormula> right);

  /**
   * Reverses the order of the columns.
   *
   * @throws SortMismatchException if the rows are not tuples
   */
  SetFormula<DatatypeFormula> transpose(SetFormula<DatatypeFormula> relation);

  /**
   * Returns the least transitive relation that contains this binary one.
   *
   * @throws SortMismatchException if the rows are not tuples
   * @throws InvalidArgumentException unless there are exactly two columns, of one sort
   */
  SetFormula<DatatypeFormula> transitiveClosure(SetFormula<DatatypeFormula> relation);

  /**
   * Returns the values in the first of two columns that are related to at least {@code least}
   * values. With a bound of one or less, that is the whole first column.
   *
   * @throws SortMismatchException if the rows are not tuples
   * @throws InvalidArgumentException unless there are exactly two columns, of one sort
   */
  SetFormula<DatatypeFormula> joinImage(SetFormula<DatatypeFormula> relation, IntegerFormula least);

  /**
   * Pairs each value of a relation of one column with itself.
   *
   * @throws SortMismatchException if the rows are not tuples
   * @throws InvalidArgumentException unless there is exactly one column
   * @throws LimitExceededException if the sort would be too deep or too large
   */
  SetFormula<DatatypeFormula> identity(SetFormula<DatatypeFormula> relation);

  /**
   * Keeps these columns, in this order.
   *
   * @throws SortMismatchException if the rows are not tuples
   * @throws InvalidArgumentException if a column does not exist
   * @throws LimitExceededException if the sort would be too deep or too large
   */
  SetFormula<DatatypeFormula> project(SetFormula<DatatypeFormula> relation, List<Integer> columns);

  /**
   * Splits the rows into groups that agree in these columns. The empty relation has one empty
   * group.
   *
   * @throws SortMismatchException if the rows are not tuples
   * @throws InvalidArgumentException if a column does not exist
   * @throws LimitExceededException if the sort would be too deep or too large
   */
  SetFormula<SetFormula<DatatypeFormula>> group(
      SetFormula<DatatypeFormula> relation, List<Integer> columns);

  /**
   * Returns the {@link SetFormulaManager#fold fold} of each {@link #group}.
   *
   * @throws SortMismatchException if the rows are not tuples, or {@code step} does not fit their
   *     sort and that of {@code initial}
   * @throws InvalidArgumentException if a column does not exist
   */
  <R extends Formula> SetFormula<R> aggregate(
      SetFormula<DatatypeFormula> relation,
      List<Integer> columns,
      R initial,
      FunctionFormula<R> step);
}
