package org.concordsmt.api;

import java.util.List;

/**
 * Builds operations on relations, which are {@link SetFormulaManager sets} of tuples. Columns count
 * from 0.
 */
public interface RelationFormulaManager {
  /** Returns the variable with these column sorts and this name. */
  SetFormula<DatatypeFormula> makeVariable(List<? extends Sort<?>> columns, String name);

  /**
   * Composes relations: matches the last column on the left with the first on the right, and drops
   * both.
   */
  SetFormula<DatatypeFormula> join(
      SetFormula<DatatypeFormula> left, SetFormula<DatatypeFormula> right);

  /** Returns the rows of the {@link #product} that agree in each pair of columns. */
  SetFormula<DatatypeFormula> joinOn(
      SetFormula<DatatypeFormula> left,
      List<Integer> leftColumns,
      SetFormula<DatatypeFormula> right,
      List<Integer> rightColumns);

  /** Returns each row on the left followed by each row on the right. */
  SetFormula<DatatypeFormula> product(
      SetFormula<DatatypeFormula> left, SetFormula<DatatypeFormula> right);

  /** Reverses the order of the columns. */
  SetFormula<DatatypeFormula> transpose(SetFormula<DatatypeFormula> relation);

  /** Returns the least transitive relation that contains this binary one. */
  SetFormula<DatatypeFormula> transitiveClosure(SetFormula<DatatypeFormula> relation);

  /**
   * Returns the values in the first of two columns that are related to at least {@code least}
   * values.
   */
  SetFormula<DatatypeFormula> joinImage(SetFormula<DatatypeFormula> relation, IntegerFormula least);

  /** Pairs each value of a relation of one column with itself. */
  SetFormula<DatatypeFormula> identity(SetFormula<DatatypeFormula> relation);

  /** Keeps these columns, in this order. */
  SetFormula<DatatypeFormula> project(SetFormula<DatatypeFormula> relation, List<Integer> columns);

  /**
   * Splits the rows into groups that agree in these columns. The empty relation has one empty
   * group.
   */
  SetFormula<SetFormula<DatatypeFormula>> group(
      SetFormula<DatatypeFormula> relation, List<Integer> columns);

  /** Returns the {@link SetFormulaManager#fold fold} of each {@link #group}. */
  <R extends Formula> SetFormula<R> aggregate(
      SetFormula<DatatypeFormula> relation,
      List<Integer> columns,
      R initial,
      FunctionFormula<R> step);
}
