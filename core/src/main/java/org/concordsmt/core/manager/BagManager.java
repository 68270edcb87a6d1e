package org.concordsmt.core.manager;

import java.util.List;
import org.concordsmt.api.BagFormula;
import org.concordsmt.api.BagFormulaManager;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.DatatypeFormula;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FunctionFormula;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;

/** The implementation of {@link BagFormulaManager}. */
final class BagManager extends Equalities<BagFormula<?>> implements BagFormulaManager {
  @Override
  public <E extends Formula> BagFormula<E> makeVariable(Sort<E> element, String name) {
    return Build.variable(Sort.bag(element), name);
  }

  @Override
  public <E extends Formula> BagFormula<E> makeEmpty(Sort<E> element) {
    return Build.sorted(Op.BAG_EMPTY, Sort.bag(element));
  }

  @Override
  public <E extends Formula> BagFormula<E> makeBag(E element, IntegerFormula count) {
    return Build.apply(Op.BAG_MAKE, element, count);
  }

  @Override
  public <E extends Formula> BagFormula<E> union(BagFormula<E> left, BagFormula<E> right) {
    return Build.apply(Op.BAG_UNION_MAX, left, right);
  }

  @Override
  public <E extends Formula> BagFormula<E> sum(BagFormula<E> left, BagFormula<E> right) {
    return Build.apply(Op.BAG_UNION_DISJOINT, left, right);
  }

  @Override
  public <E extends Formula> BagFormula<E> intersection(BagFormula<E> left, BagFormula<E> right) {
    return Build.apply(Op.BAG_INTERSECTION, left, right);
  }

  @Override
  public <E extends Formula> BagFormula<E> difference(BagFormula<E> left, BagFormula<E> right) {
    return Build.apply(Op.BAG_SUBTRACT, left, right);
  }

  @Override
  public <E extends Formula> BagFormula<E> removeAll(BagFormula<E> left, BagFormula<E> right) {
    return Build.apply(Op.BAG_REMOVE, left, right);
  }

  @Override
  public <E extends Formula> BagFormula<E> removeDuplicates(BagFormula<E> bag) {
    return Build.apply(Op.BAG_SET_OF, bag);
  }

  @Override
  public <E extends Formula> BooleanFormula isSubbag(BagFormula<E> part, BagFormula<E> whole) {
    return Build.apply(Op.BAG_SUBBAG, part, whole);
  }

  @Override
  public <E extends Formula> BooleanFormula contains(BagFormula<E> bag, E element) {
    return Build.apply(Op.BAG_MEMBER, element, bag);
  }

  @Override
  public <E extends Formula> IntegerFormula count(BagFormula<E> bag, E element) {
    return Build.apply(Op.BAG_COUNT, element, bag);
  }

  @Override
  public IntegerFormula size(BagFormula<?> bag) {
    return Build.apply(Op.BAG_CARDINALITY, bag);
  }

  @Override
  public <E extends Formula> E choose(BagFormula<E> bag) {
    return Build.apply(Op.BAG_CHOOSE, bag);
  }

  @Override
  public <R extends Formula> BagFormula<R> map(BagFormula<?> bag, FunctionFormula<R> function) {
    return Build.apply(Op.BAG_MAP, function, bag);
  }

  @Override
  public <E extends Formula> BagFormula<E> filter(
      BagFormula<E> bag, FunctionFormula<BooleanFormula> predicate) {
    return Build.apply(Op.BAG_FILTER, predicate, bag);
  }

  @Override
  public BooleanFormula allMatch(BagFormula<?> bag, FunctionFormula<BooleanFormula> predicate) {
    return Build.apply(Op.BAG_ALL, predicate, bag);
  }

  @Override
  public BooleanFormula anyMatch(BagFormula<?> bag, FunctionFormula<BooleanFormula> predicate) {
    return Build.apply(Op.BAG_SOME, predicate, bag);
  }

  @Override
  public <R extends Formula> R fold(BagFormula<?> bag, R initial, FunctionFormula<R> step) {
    return Build.apply(Op.BAG_FOLD, step, initial, bag);
  }

  @Override
  public <E extends Formula> BagFormula<BagFormula<E>> partition(
      BagFormula<E> bag, FunctionFormula<BooleanFormula> equivalence) {
    return Build.apply(Op.BAG_PARTITION, equivalence, bag);
  }

  @Override
  public BagFormula<DatatypeFormula> product(
      BagFormula<DatatypeFormula> left, BagFormula<DatatypeFormula> right) {
    return Build.apply(Op.TABLE_PRODUCT, left, right);
  }

  @Override
  public BagFormula<DatatypeFormula> joinOn(
      BagFormula<DatatypeFormula> left,
      List<Integer> leftColumns,
      BagFormula<DatatypeFormula> right,
      List<Integer> rightColumns) {
    return Build.indexed(Op.TABLE_JOIN, Build.columnPairs(leftColumns, rightColumns), left, right);
  }

  @Override
  public BagFormula<DatatypeFormula> project(
      BagFormula<DatatypeFormula> table, List<Integer> columns) {
    return Build.indexed(Op.TABLE_PROJECT, columns, table);
  }

  @Override
  public BagFormula<BagFormula<DatatypeFormula>> group(
      BagFormula<DatatypeFormula> table, List<Integer> columns) {
    return Build.indexed(Op.TABLE_GROUP, columns, table);
  }

  @Override
  public <R extends Formula> BagFormula<R> aggregate(
      BagFormula<DatatypeFormula> table,
      List<Integer> columns,
      R initial,
      FunctionFormula<R> step) {
    return Build.indexed(Op.TABLE_AGGREGATE, columns, step, initial, table);
  }
}
