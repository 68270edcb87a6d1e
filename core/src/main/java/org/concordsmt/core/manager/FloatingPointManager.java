package org.concordsmt.core.manager;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.FloatingPointFormula;
import org.concordsmt.api.FloatingPointFormulaManager;
import org.concordsmt.api.FloatingPointValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.RealFormula;
import org.concordsmt.api.RoundingMode;
import org.concordsmt.api.RoundingModeFormula;
import org.concordsmt.api.Sort;

/** The implementation of {@link FloatingPointFormulaManager}. */
final class FloatingPointManager extends Equalities<FloatingPointFormula>
    implements FloatingPointFormulaManager {
  @Override
  public FloatingPointFormula makeVariable(Sort<FloatingPointFormula> format, String name) {
    return Build.variable(format, name);
  }

  @Override
  public RoundingModeFormula makeRoundingMode(RoundingMode mode) {
    return Build.literal(mode);
  }

  @Override
  public FloatingPointFormula makeNumber(float value) {
    return Build.literal(FloatingPointValue.of(value));
  }

  @Override
  public FloatingPointFormula makeNumber(double value) {
    return Build.literal(FloatingPointValue.of(value));
  }

  @Override
  public FloatingPointFormula makeNumber(Sort<FloatingPointFormula> format, double value) {
    return Build.literal(
        FloatingPointValue.of(value).convert(format, RoundingMode.NEAREST_TIES_TO_EVEN));
  }

  @Override
  public FloatingPointFormula makeNumber(Sort<FloatingPointFormula> format, String text) {
    return makeNumber(format, text, RoundingMode.NEAREST_TIES_TO_EVEN);
  }

  @Override
  public FloatingPointFormula makeNumber(
      Sort<FloatingPointFormula> format, String text, RoundingMode mode) {
    return Build.literal(Numerals.floatingPoint(format, text, mode));
  }

  @Override
  public FloatingPointFormula makeNumber(
      Sort<FloatingPointFormula> format, BigDecimal value, RoundingMode mode) {
    return makeNumber(format, Numerals.rational(value), mode);
  }

  @Override
  public FloatingPointFormula makeNumber(
      Sort<FloatingPointFormula> format, Rational value, RoundingMode mode) {
    return Build.literal(FloatingPointValue.round(format, mode, value));
  }

  @Override
  public FloatingPointFormula makeFromBits(Sort<FloatingPointFormula> format, BigInteger bits) {
    return Build.literal(new FloatingPointValue(format, bits));
  }

  @Override
  public FloatingPointFormula makePlusZero(Sort<FloatingPointFormula> format) {
    return makeNumber(format, 0.0);
  }

  @Override
  public FloatingPointFormula makeMinusZero(Sort<FloatingPointFormula> format) {
    return makeNumber(format, -0.0);
  }

  @Override
  public FloatingPointFormula makePlusInfinity(Sort<FloatingPointFormula> format) {
    return makeNumber(format, Double.POSITIVE_INFINITY);
  }

  @Override
  public FloatingPointFormula makeMinusInfinity(Sort<FloatingPointFormula> format) {
    return makeNumber(format, Double.NEGATIVE_INFINITY);
  }

  @Override
  public FloatingPointFormula makeNaN(Sort<FloatingPointFormula> format) {
    return makeNumber(format, Double.NaN);
  }

  @Override
  public FloatingPointFormula negate(FloatingPointFormula operand) {
    return Build.apply(Op.FP_NEG, operand);
  }

  @Override
  public FloatingPointFormula abs(FloatingPointFormula operand) {
    return Build.apply(Op.FP_ABS, operand);
  }

  @Override
  public FloatingPointFormula add(FloatingPointFormula left, FloatingPointFormula right) {
    return add(left, right, nearest());
  }

  @Override
  public FloatingPointFormula add(
      FloatingPointFormula left, FloatingPointFormula right, RoundingModeFormula mode) {
    return Build.apply(Op.FP_ADD, mode, left, right);
  }

  @Override
  public FloatingPointFormula subtract(FloatingPointFormula left, FloatingPointFormula right) {
    return subtract(left, right, nearest());
  }

  @Override
  public FloatingPointFormula subtract(
      FloatingPointFormula left, FloatingPointFormula right, RoundingModeFormula mode) {
    return Build.apply(Op.FP_SUB, mode, left, right);
  }

  @Override
  public FloatingPointFormula multiply(FloatingPointFormula left, FloatingPointFormula right) {
    return multiply(left, right, nearest());
  }

  @Override
  public FloatingPointFormula multiply(
      FloatingPointFormula left, FloatingPointFormula right, RoundingModeFormula mode) {
    return Build.apply(Op.FP_MUL, mode, left, right);
  }

  @Override
  public FloatingPointFormula divide(FloatingPointFormula dividend, FloatingPointFormula divisor) {
    return divide(dividend, divisor, nearest());
  }

  @Override
  public FloatingPointFormula divide(
      FloatingPointFormula dividend, FloatingPointFormula divisor, RoundingModeFormula mode) {
    return Build.apply(Op.FP_DIV, mode, dividend, divisor);
  }

  @Override
  public FloatingPointFormula fusedMultiplyAdd(
      FloatingPointFormula left, FloatingPointFormula right, FloatingPointFormula addend) {
    return fusedMultiplyAdd(left, right, addend, nearest());
  }

  @Override
  public FloatingPointFormula fusedMultiplyAdd(
      FloatingPointFormula left,
      FloatingPointFormula right,
      FloatingPointFormula addend,
      RoundingModeFormula mode) {
    return Build.apply(Op.FP_FMA, mode, left, right, addend);
  }

  @Override
  public FloatingPointFormula sqrt(FloatingPointFormula operand) {
    return sqrt(operand, nearest());
  }

  @Override
  public FloatingPointFormula sqrt(FloatingPointFormula operand, RoundingModeFormula mode) {
    return Build.apply(Op.FP_SQRT, mode, operand);
  }

  @Override
  public FloatingPointFormula round(FloatingPointFormula operand, RoundingModeFormula mode) {
    return Build.apply(Op.FP_ROUND_TO_INTEGRAL, mode, operand);
  }

  @Override
  public FloatingPointFormula remainder(
      FloatingPointFormula dividend, FloatingPointFormula divisor) {
    return Build.apply(Op.FP_REM, dividend, divisor);
  }

  @Override
  public FloatingPointFormula min(FloatingPointFormula left, FloatingPointFormula right) {
    return Build.apply(Op.FP_MIN, left, right);
  }

  @Override
  public FloatingPointFormula max(FloatingPointFormula left, FloatingPointFormula right) {
    return Build.apply(Op.FP_MAX, left, right);
  }

  @Override
  public BooleanFormula equalWithFPSemantics(
      FloatingPointFormula left, FloatingPointFormula right) {
    return Build.apply(Op.FP_EQ, left, right);
  }

  @Override
  public BooleanFormula lessThan(FloatingPointFormula left, FloatingPointFormula right) {
    return Build.apply(Op.FP_LT, left, right);
  }

  @Override
  public BooleanFormula lessOrEquals(FloatingPointFormula left, FloatingPointFormula right) {
    return Build.apply(Op.FP_LE, left, right);
  }

  @Override
  public BooleanFormula greaterThan(FloatingPointFormula left, FloatingPointFormula right) {
    return Build.apply(Op.FP_GT, left, right);
  }

  @Override
  public BooleanFormula greaterOrEquals(FloatingPointFormula left, FloatingPointFormula right) {
    return Build.apply(Op.FP_GE, left, right);
  }

  @Override
  public BooleanFormula isNormal(FloatingPointFormula operand) {
    return Build.apply(Op.FP_IS_NORMAL, operand);
  }

  @Override
  public BooleanFormula isSubnormal(FloatingPointFormula operand) {
    return Build.apply(Op.FP_IS_SUBNORMAL, operand);
  }

  @Override
  public BooleanFormula isZero(FloatingPointFormula operand) {
    return Build.apply(Op.FP_IS_ZERO, operand);
  }

  @Override
  public BooleanFormula isInfinity(FloatingPointFormula operand) {
    return Build.apply(Op.FP_IS_INFINITE, operand);
  }

  @Override
  public BooleanFormula isNaN(FloatingPointFormula operand) {
    return Build.apply(Op.FP_IS_NAN, operand);
  }

  @Override
  public BooleanFormula isNegative(FloatingPointFormula operand) {
    return Build.apply(Op.FP_IS_NEGATIVE, operand);
  }

  @Override
  public BooleanFormula isPositive(FloatingPointFormula operand) {
    return Build.apply(Op.FP_IS_POSITIVE, operand);
  }

  @Override
  public FloatingPointFormula fromParts(
      BitvectorFormula sign, BitvectorFormula exponent, BitvectorFormula fraction) {
    return Build.apply(Op.FP_FROM_PARTS, sign, exponent, fraction);
  }

  @Override
  public FloatingPointFormula fromIeeeBitvector(
      Sort<FloatingPointFormula> format, BitvectorFormula bits) {
    return Build.indexed(Op.FP_FROM_BITS, widths(format), bits);
  }

  @Override
  public FloatingPointFormula fromFloatingPoint(
      Sort<FloatingPointFormula> format, FloatingPointFormula operand, RoundingModeFormula mode) {
    return Build.indexed(Op.FP_FROM_FP, widths(format), mode, operand);
  }

  @Override
  public FloatingPointFormula fromReal(
      Sort<FloatingPointFormula> format, RealFormula operand, RoundingModeFormula mode) {
    return Build.indexed(Op.FP_FROM_REAL, widths(format), mode, operand);
  }

  @Override
  public FloatingPointFormula fromSignedBitvector(
      Sort<FloatingPointFormula> format, BitvectorFormula operand, RoundingModeFormula mode) {
    return Build.indexed(Op.FP_FROM_SBV, widths(format), mode, operand);
  }

  @Override
  public FloatingPointFormula fromUnsignedBitvector(
      Sort<FloatingPointFormula> format, BitvectorFormula operand, RoundingModeFormula mode) {
    return Build.indexed(Op.FP_FROM_UBV, widths(format), mode, operand);
  }

  @Override
  public BitvectorFormula toIeeeBitvector(FloatingPointFormula operand) {
    return Build.apply(Op.FP_TO_BITS, operand);
  }

  @Override
  public BitvectorFormula toSignedBitvector(
      int width, FloatingPointFormula operand, RoundingModeFormula mode) {
    return Build.indexed(Op.FP_TO_SBV, List.of(width), mode, operand);
  }

  @Override
  public BitvectorFormula toUnsignedBitvector(
      int width, FloatingPointFormula operand, RoundingModeFormula mode) {
    return Build.indexed(Op.FP_TO_UBV, List.of(width), mode, operand);
  }

  @Override
  public RealFormula toReal(FloatingPointFormula operand) {
    return Build.apply(Op.FP_TO_REAL, operand);
  }

  private RoundingModeFormula nearest() {
    return makeRoundingMode(RoundingMode.NEAREST_TIES_TO_EVEN);
  }

  private static List<Integer> widths(Sort<?> format) {
    return List.of(format.exponentWidth(), format.significandWidth());
  }
}
