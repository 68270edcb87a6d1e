package org.concordsmt.core.manager;

import java.util.List;
import org.concordsmt.api.DatatypeFormula;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FunctionFormula;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.Op;
import org.concordsmt.api.RelationFormulaManager;
import org.concordsmt.api.SetFormula;
import org.concordsmt.api.Sort;

/** The implementation of {@link RelationFormulaManager}. */
final class RelationManager implements RelationFormulaManager {
  @Override
  public SetFormula<DatatypeFormula> makeVariable(List<? extends Sort<?>> columns, String name) {
    return Build.variable(Sort.set(Sort.tuple(columns)), name);
  }

  @Override
  public SetFormula<DatatypeFormula> join(
      SetFormula<DatatypeFormula> left, SetFormula<DatatypeFormula> right) {
    return Build.apply(Op.REL_JOIN, left, right);
  }

  @Override
  public SetFormula<DatatypeFormula> joinOn(
      SetFormula<DatatypeFormula> left,
      List<Integer> leftColumns,
      SetFormula<DatatypeFormula> right,
      List<Integer> rightColumns) {
    return Build.indexed(
        Op.REL_TABLE_JOIN, Build.columnPairs(leftColumns, rightColumns), left, right);
  }

  @Override
  public SetFormula<DatatypeFormula> product(
      SetFormula<DatatypeFormula> left, SetFormula<DatatypeFormula> right) {
    return Build.apply(Op.REL_PRODUCT, left, right);
  }

  @Override
  public SetFormula<DatatypeFormula> transpose(SetFormula<DatatypeFormula> relation) {
    return Build.apply(Op.REL_TRANSPOSE, relation);
  }

  @Override
  public SetFormula<DatatypeFormula> transitiveClosure(SetFormula<DatatypeFormula> relation) {
    return Build.apply(Op.REL_CLOSURE, relation);
  }

  @Override
  public SetFormula<DatatypeFormula> joinImage(
      SetFormula<DatatypeFormula> relation, IntegerFormula least) {
    return Build.apply(Op.REL_JOIN_IMAGE, relation, least);
  }

  @Override
  public SetFormula<DatatypeFormula> identity(SetFormula<DatatypeFormula> relation) {
    return Build.apply(Op.REL_IDENTITY, relation);
  }

  @Override
  public SetFormula<DatatypeFormula> project(
      SetFormula<DatatypeFormula> relation, List<Integer> columns) {
    return Build.indexed(Op.REL_PROJECT, columns, relation);
  }

  @Override
  public SetFormula<SetFormula<DatatypeFormula>> group(
      SetFormula<DatatypeFormula> relation, List<Integer> columns) {
    return Build.indexed(Op.REL_GROUP, columns, relation);
  }

  @Override
  public <R extends Formula> SetFormula<R> aggregate(
      SetFormula<DatatypeFormula> relation,
      List<Integer> columns,
      R initial,
      FunctionFormula<R> step) {
    return Build.indexed(Op.REL_AGGREGATE, columns, step, initial, relation);
  }
}
