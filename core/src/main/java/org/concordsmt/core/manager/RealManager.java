package org.concordsmt.core.manager;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.NumeralFormula;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.RealFormula;
import org.concordsmt.api.RealFormulaManager;
import org.concordsmt.api.Sort;

/** The implementation of {@link RealFormulaManager}. */
final class RealManager extends Equalities<NumeralFormula> implements RealFormulaManager {
  @Override
  public RealFormula makeVariable(String name) {
    return Build.variable(Sort.REAL, name);
  }

  @Override
  public RealFormula makeNumber(long value) {
    return makeNumber(value, 1);
  }

  @Override
  public RealFormula makeNumber(long numerator, long denominator) {
    return makeNumber(Rational.of(numerator, denominator));
  }

  @Override
  public RealFormula makeNumber(double value) {
    return makeNumber(Numerals.shortestDecimal(value));
  }

  @Override
  public RealFormula makeNumber(BigInteger value) {
    return makeNumber(Rational.of(value));
  }

  @Override
  public RealFormula makeNumber(BigDecimal value) {
    return makeNumber(Numerals.rational(value));
  }

  @Override
  public RealFormula makeNumber(Rational value) {
    return Build.literal(value);
  }

  @Override
  public RealFormula makeNumber(String text) {
    return makeNumber(Numerals.rational(text));
  }

  @Override
  public RealFormula negate(NumeralFormula operand) {
    return Build.apply(Op.NEG, real(operand));
  }

  @Override
  public RealFormula add(NumeralFormula left, NumeralFormula right) {
    return Build.apply(Op.ADD, real(left), real(right));
  }

  @Override
  public RealFormula sum(Collection<? extends NumeralFormula> operands) {
    return operands.isEmpty() ? makeNumber(0) : Build.apply(Op.ADD, reals(operands));
  }

  @Override
  public RealFormula subtract(NumeralFormula left, NumeralFormula right) {
    return Build.apply(Op.SUB, real(left), real(right));
  }

  @Override
  public RealFormula multiply(NumeralFormula left, NumeralFormula right) {
    return Build.apply(Op.MUL, real(left), real(right));
  }

  @Override
  public RealFormula product(Collection<? extends NumeralFormula> operands) {
    return operands.isEmpty() ? makeNumber(1) : Build.apply(Op.MUL, reals(operands));
  }

  @Override
  public RealFormula divide(NumeralFormula dividend, NumeralFormula divisor) {
    return Build.apply(Op.REAL_DIV, real(dividend), real(divisor));
  }

  @Override
  public RealFormula abs(NumeralFormula operand) {
    return Build.apply(Op.ABS, real(operand));
  }

  @Override
  public RealFormula power(NumeralFormula base, NumeralFormula exponent) {
    return Build.apply(Op.POW, real(base), real(exponent));
  }

  @Override
  public RealFormula min(NumeralFormula left, NumeralFormula right) {
    return Build.apply(Op.ITE, lessOrEquals(left, right), real(left), real(right));
  }

  @Override
  public RealFormula min(Collection<? extends NumeralFormula> operands) {
    return Build.<RealFormula>balanced("min", reals(operands), this::min);
  }

  @Override
  public RealFormula max(NumeralFormula left, NumeralFormula right) {
    return Build.apply(Op.ITE, greaterOrEquals(left, right), real(left), real(right));
  }

  @Override
  public RealFormula max(Collection<? extends NumeralFormula> operands) {
    return Build.<RealFormula>balanced("max", reals(operands), this::max);
  }

  @Override
  public BooleanFormula lessThan(NumeralFormula left, NumeralFormula right) {
    return Build.apply(Op.LT, real(left), real(right));
  }

  @Override
  public BooleanFormula lessOrEquals(NumeralFormula left, NumeralFormula right) {
    return Build.apply(Op.LE, real(left), real(right));
  }

  @Override
  public BooleanFormula greaterThan(NumeralFormula left, NumeralFormula right) {
    return Build.apply(Op.GT, real(left), real(right));
  }

  @Override
  public BooleanFormula greaterOrEquals(NumeralFormula left, NumeralFormula right) {
    return Build.apply(Op.GE, real(left), real(right));
  }

  @Override
  public IntegerFormula floor(NumeralFormula operand) {
    return Build.apply(Op.TO_INT, real(operand));
  }

  @Override
  public BooleanFormula isInteger(NumeralFormula operand) {
    return Build.apply(Op.IS_INT, real(operand));
  }

  @Override
  public RealFormula makePi() {
    return Build.apply(Op.PI);
  }

  @Override
  public RealFormula sqrt(NumeralFormula operand) {
    return Build.apply(Op.SQRT, real(operand));
  }

  @Override
  public RealFormula exp(NumeralFormula operand) {
    return Build.apply(Op.EXP, real(operand));
  }

  @Override
  public RealFormula sin(NumeralFormula radians) {
    return Build.apply(Op.SIN, real(radians));
  }

  @Override
  public RealFormula cos(NumeralFormula radians) {
    return Build.apply(Op.COS, real(radians));
  }

  @Override
  public RealFormula tan(NumeralFormula radians) {
    return Build.apply(Op.TAN, real(radians));
  }

  @Override
  public RealFormula csc(NumeralFormula radians) {
    return Build.apply(Op.CSC, real(radians));
  }

  @Override
  public RealFormula sec(NumeralFormula radians) {
    return Build.apply(Op.SEC, real(radians));
  }

  @Override
  public RealFormula cot(NumeralFormula radians) {
    return Build.apply(Op.COT, real(radians));
  }

  @Override
  public RealFormula arcsin(NumeralFormula operand) {
    return Build.apply(Op.ARCSIN, real(operand));
  }

  @Override
  public RealFormula arccos(NumeralFormula operand) {
    return Build.apply(Op.ARCCOS, real(operand));
  }

  @Override
  public RealFormula arctan(NumeralFormula operand) {
    return Build.apply(Op.ARCTAN, real(operand));
  }

  @Override
  public RealFormula arccsc(NumeralFormula operand) {
    return Build.apply(Op.ARCCSC, real(operand));
  }

  @Override
  public RealFormula arcsec(NumeralFormula operand) {
    return Build.apply(Op.ARCSEC, real(operand));
  }

  @Override
  public RealFormula arccot(NumeralFormula operand) {
    return Build.apply(Op.ARCCOT, real(operand));
  }

  @Override
  public BooleanFormula equal(NumeralFormula left, NumeralFormula right) {
    return super.equal(real(left), real(right));
  }

  @Override
  public BooleanFormula distinct(Collection<? extends NumeralFormula> operands) {
    return super.distinct(reals(operands));
  }

  private static List<RealFormula> reals(Collection<? extends NumeralFormula> operands) {
    return operands.stream().map(RealManager::real).toList();
  }

  /** An integer literal becomes a real one, so that a product with it stays linear. */
  private static RealFormula real(NumeralFormula operand) {
    if (operand instanceof RealFormula real) {
      return real;
    }
    return operand.value().orElse(null) instanceof IntegerValue integer
        ? Build.literal(Rational.of(integer.value()))
        : Build.apply(Op.TO_REAL, operand);
  }
}
