package org.concordsmt.core.manager;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import org.concordsmt.api.FiniteFieldFormula;
import org.concordsmt.api.FiniteFieldFormulaManager;
import org.concordsmt.api.FiniteFieldValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;

/** The implementation of {@link FiniteFieldFormulaManager}. */
final class FiniteFieldManager extends Equalities<FiniteFieldFormula>
    implements FiniteFieldFormulaManager {
  @Override
  public FiniteFieldFormula makeVariable(Sort<FiniteFieldFormula> field, String name) {
    return Build.variable(field, name);
  }

  @Override
  public FiniteFieldFormula makeNumber(Sort<FiniteFieldFormula> field, long value) {
    return makeNumber(field, BigInteger.valueOf(value));
  }

  @Override
  public FiniteFieldFormula makeNumber(Sort<FiniteFieldFormula> field, BigInteger value) {
    return Build.literal(new FiniteFieldValue(field, value));
  }

  @Override
  public FiniteFieldFormula negate(FiniteFieldFormula operand) {
    return Build.apply(Op.FF_NEG, operand);
  }

  @Override
  public FiniteFieldFormula add(FiniteFieldFormula left, FiniteFieldFormula right) {
    return Build.apply(Op.FF_ADD, left, right);
  }

  @Override
  public FiniteFieldFormula sum(
      Sort<FiniteFieldFormula> field, Collection<? extends FiniteFieldFormula> operands) {
    return operands.isEmpty() ? makeNumber(field, 0) : field.cast(Build.apply(Op.FF_ADD, operands));
  }

  @Override
  public FiniteFieldFormula subtract(FiniteFieldFormula left, FiniteFieldFormula right) {
    return add(left, negate(right));
  }

  @Override
  public FiniteFieldFormula multiply(FiniteFieldFormula left, FiniteFieldFormula right) {
    return Build.apply(Op.FF_MUL, left, right);
  }

  @Override
  public FiniteFieldFormula bitSum(List<? extends FiniteFieldFormula> bits) {
    return Build.apply(Op.FF_BIT_SUM, bits);
  }
}
