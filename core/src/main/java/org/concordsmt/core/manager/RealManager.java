package org.concordsmt.core.manager;

import java.math.BigDecimal;
import java.math.BigInteger;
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
final class RealManager extends NumeralManager<NumeralFormula, RealFormula>
    implements RealFormulaManager {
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
  public RealFormula divide(NumeralFormula dividend, NumeralFormula divisor) {
    return Build.apply(Op.REAL_DIV, convert(dividend), convert(divisor));
  }

  @Override
  public IntegerFormula floor(NumeralFormula operand) {
    return Build.apply(Op.TO_INT, convert(operand));
  }

  @Override
  public BooleanFormula isInteger(NumeralFormula operand) {
    return Build.apply(Op.IS_INT, convert(operand));
  }

  @Override
  public RealFormula makePi() {
    return Build.apply(Op.PI);
  }

  @Override
  public RealFormula sqrt(NumeralFormula operand) {
    return Build.apply(Op.SQRT, convert(operand));
  }

  @Override
  public RealFormula exp(NumeralFormula operand) {
    return Build.apply(Op.EXP, convert(operand));
  }

  @Override
  public RealFormula sin(NumeralFormula radians) {
    return Build.apply(Op.SIN, convert(radians));
  }

  @Override
  public RealFormula cos(NumeralFormula radians) {
    return Build.apply(Op.COS, convert(radians));
  }

  @Override
  public RealFormula tan(NumeralFormula radians) {
    return Build.apply(Op.TAN, convert(radians));
  }

  @Override
  public RealFormula csc(NumeralFormula radians) {
    return Build.apply(Op.CSC, convert(radians));
  }

  @Override
  public RealFormula sec(NumeralFormula radians) {
    return Build.apply(Op.SEC, convert(radians));
  }

  @Override
  public RealFormula cot(NumeralFormula radians) {
    return Build.apply(Op.COT, convert(radians));
  }

  @Override
  public RealFormula arcsin(NumeralFormula operand) {
    return Build.apply(Op.ARCSIN, convert(operand));
  }

  @Override
  public RealFormula arccos(NumeralFormula operand) {
    return Build.apply(Op.ARCCOS, convert(operand));
  }

  @Override
  public RealFormula arctan(NumeralFormula operand) {
    return Build.apply(Op.ARCTAN, convert(operand));
  }

  @Override
  public RealFormula arccsc(NumeralFormula operand) {
    return Build.apply(Op.ARCCSC, convert(operand));
  }

  @Override
  public RealFormula arcsec(NumeralFormula operand) {
    return Build.apply(Op.ARCSEC, convert(operand));
  }

  @Override
  public RealFormula arccot(NumeralFormula operand) {
    return Build.apply(Op.ARCCOT, convert(operand));
  }

  /** An integer literal becomes a real one, so that a product with it stays linear. */
  @Override
  RealFormula convert(NumeralFormula operand) {
    if (operand instanceof RealFormula real) {
      return real;
    }
    return operand.value().orElse(null) instanceof IntegerValue integer
        ? Build.literal(Rational.of(integer.value()))
        : Build.apply(Op.TO_REAL, operand);
  }
}
