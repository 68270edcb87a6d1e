package org.concordsmt.core.manager;

import java.util.Collection;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FunctionFormula;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.Op;
import org.concordsmt.api.SetFormula;
import org.concordsmt.api.SetFormulaManager;
import org.concordsmt.api.Sort;

/** The implementation of {@link SetFormulaManager}. */
final class SetManager extends Equalities<SetFormula<?>> implements SetFormulaManager {
  @Override
  public <E extends Formula> SetFormula<E> makeVariable(Sort<E> element, String name) {
    return Build.variable(Sort.set(element), name);
  }

  @Override
  public <E extends Formula> SetFormula<E> makeEmpty(Sort<E> element) {
    return Build.sorted(Op.SET_EMPTY, Sort.set(element));
  }

  @Override
  public <E extends Formula> SetFormula<E> makeUniverse(Sort<E> element) {
    return Build.sorted(Op.SET_UNIVERSE, Sort.set(element));
  }

  @Override
  public <E extends Formula> SetFormula<E> makeSingleton(E element) {
    return Build.apply(Op.SET_SINGLETON, element);
  }

  @Override
  public <E extends Formula> SetFormula<E> makeSet(
      Sort<E> element, Collection<? extends E> elements) {
    SetFormula<E> set = makeEmpty(element);
    for (E each : elements) {
      set = insert(set, each);
    }
    return set;
  }

  @Override
  public <E extends Formula> SetFormula<E> insert(SetFormula<E> set, E element) {
    return Build.apply(Op.SET_INSERT, element, set);
  }

  @Override
  public <E extends Formula> SetFormula<E> union(SetFormula<E> left, SetFormula<E> right) {
    return Build.apply(Op.SET_UNION, left, right);
  }

  @Override
  public <E extends Formula> SetFormula<E> intersection(SetFormula<E> left, SetFormula<E> right) {
    return Build.apply(Op.SET_INTERSECTION, left, right);
  }

  @Override
  public <E extends Formula> SetFormula<E> difference(SetFormula<E> left, SetFormula<E> right) {
    return Build.apply(Op.SET_MINUS, left, right);
  }

  @Override
  public <E extends Formula> SetFormula<E> complement(SetFormula<E> set) {
    return Build.apply(Op.SET_COMPLEMENT, set);
  }

  @Override
  public <E extends Formula> BooleanFormula contains(SetFormula<E> set, E element) {
    return Build.apply(Op.SET_MEMBER, element, set);
  }

  @Override
  public <E extends Formula> BooleanFormula isSubset(SetFormula<E> part, SetFormula<E> whole) {
    return Build.apply(Op.SET_SUBSET, part, whole);
  }

  @Override
  public BooleanFormula isEmpty(SetFormula<?> set) {
    return Build.apply(Op.SET_IS_EMPTY, set);
  }

  @Override
  public BooleanFormula isSingleton(SetFormula<?> set) {
    return Build.apply(Op.SET_IS_SINGLETON, set);
  }

  @Override
  public IntegerFormula size(SetFormula<?> set) {
    return Build.apply(Op.SET_CARDINALITY, set);
  }

  @Override
  public <E extends Formula> E choose(SetFormula<E> set) {
    return Build.apply(Op.SET_CHOOSE, set);
  }

  @Override
  public <R extends Formula> SetFormula<R> map(SetFormula<?> set, FunctionFormula<R> function) {
    return Build.apply(Op.SET_MAP, function, set);
  }

  @Override
  public <E extends Formula> SetFormula<E> filter(
      SetFormula<E> set, FunctionFormula<BooleanFormula> predicate) {
    return Build.apply(Op.SET_FILTER, predicate, set);
  }

  @Override
  public BooleanFormula allMatch(SetFormula<?> set, FunctionFormula<BooleanFormula> predicate) {
    return Build.apply(Op.SET_ALL, predicate, set);
  }

  @Override
  public BooleanFormula anyMatch(SetFormula<?> set, FunctionFormula<BooleanFormula> predicate) {
    return Build.apply(Op.SET_SOME, predicate, set);
  }

  @Override
  public <R extends Formula> R fold(SetFormula<?> set, R initial, FunctionFormula<R> step) {
    return Build.apply(Op.SET_FOLD, step, initial, set);
  }
}
