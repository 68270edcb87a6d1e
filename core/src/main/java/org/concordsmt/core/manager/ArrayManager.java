package org.concordsmt.core.manager;

import org.concordsmt.api.ArrayFormula;
import org.concordsmt.api.ArrayFormulaManager;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FunctionFormula;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;

/** The implementation of {@link ArrayFormulaManager}. */
final class ArrayManager extends Equalities<ArrayFormula<?, ?>> implements ArrayFormulaManager {
  @Override
  public <I extends Formula, E extends Formula> ArrayFormula<I, E> makeVariable(
      Sort<I> index, Sort<E> element, String name) {
    return Build.variable(Sort.array(index, element), name);
  }

  @Override
  public <I extends Formula, E extends Formula> ArrayFormula<I, E> makeConstant(
      Sort<I> index, E element) {
    return Build.sorted(Op.CONST_ARRAY, Sort.array(index, element.sort()), element);
  }

  @Override
  public <I extends Formula, E extends Formula> ArrayFormula<I, E> fromFunction(
      Sort<I> index, FunctionFormula<E> contents) {
    Formula array = Build.apply(Op.AS_ARRAY, contents);
    return Build.typed(Sort.array(index, contents.sort().elementSort()).cast(array));
  }

  @Override
  public <I extends Formula, E extends Formula> E select(ArrayFormula<I, E> array, I index) {
    return Build.apply(Op.SELECT, array, index);
  }

  @Override
  public <I extends Formula, E extends Formula> ArrayFormula<I, E> store(
      ArrayFormula<I, E> array, I index, E element) {
    return Build.apply(Op.STORE, array, index, element);
  }
}
