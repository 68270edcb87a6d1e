package org.concordsmt.core.manager;

import java.util.Collection;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Op;
import org.concordsmt.api.TheoryManager;

/** The methods that the managers of the theories share. */
abstract class Equalities<T extends Formula> implements TheoryManager<T> {
  @Override
  public BooleanFormula equal(T left, T right) {
    return Build.apply(Op.EQUAL, left, right);
  }

  @Override
  public BooleanFormula distinct(Collection<? extends T> operands) {
    return Build.apply(Op.DISTINCT, operands);
  }
}
