package org.concordsmt.core.manager;

import java.math.BigInteger;
import java.util.List;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.IntegerFormulaManager;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.RealFormula;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.term.Terms;

/** The implementation of {@link IntegerFormulaManager}. */
final class IntegerManager extends NumeralManager<IntegerFormula, IntegerFormula>
    implements IntegerFormulaManager {
  @Override
  public IntegerFormula makeVariable(String name) {
    return Build.variable(Sort.INTEGER, name);
  }

  @Override
  public IntegerFormula makeNumber(long value) {
    return (IntegerFormula) Terms.integer(value);
  }

  @Override
  public IntegerFormula makeNumber(BigInteger value) {
    return (IntegerFormula) Terms.integer(value);
  }

  @Override
  public IntegerFormula makeNumber(String digits) {
    return makeNumber(digits, 10);
  }

  @Override
  public IntegerFormula makeNumber(String digits, int radix) {
    return makeNumber(Numerals.integer(digits, radix));
  }

  @Override
  public IntegerFormula divide(IntegerFormula dividend, IntegerFormula divisor) {
    return Build.apply(Op.INT_DIV, dividend, divisor);
  }

  @Override
  public IntegerFormula modulo(IntegerFormula dividend, IntegerFormula divisor) {
    return Build.apply(Op.MOD, dividend, divisor);
  }

  @Override
  public BooleanFormula isDivisible(IntegerFormula operand, int divisor) {
    return Build.indexed(Op.DIVISIBLE, List.of(divisor), operand);
  }

  @Override
  public BooleanFormula modularCongruence(IntegerFormula left, IntegerFormula right, long modulus) {
    if (modulus <= 0) {
      throw new InvalidArgumentException("a modulus must be positive, not " + modulus);
    }
    return equal(modulo(subtract(left, right), makeNumber(modulus)), makeNumber(0));
  }

  @Override
  public RealFormula toReal(IntegerFormula operand) {
    return Build.apply(Op.TO_REAL, operand);
  }

  @Override
  public IntegerFormula bitwiseAnd(int width, IntegerFormula left, IntegerFormula right) {
    return Build.indexed(Op.INT_AND, List.of(width), left, right);
  }

  @Override
  public IntegerFormula powerOfTwo(IntegerFormula exponent) {
    return Build.apply(Op.POW2, exponent);
  }

  @Override
  public IntegerFormula log2(IntegerFormula operand) {
    return Build.apply(Op.LOG2, operand);
  }

  @Override
  IntegerFormula convert(IntegerFormula operand) {
    return operand;
  }
}
