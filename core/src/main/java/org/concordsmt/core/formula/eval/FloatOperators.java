package org.concordsmt.core.formula.eval;

import java.math.BigInteger;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.FloatingPointValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.RoundingMode;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Value;

/** Floating point at any format: each result is computed exactly and then rounded once. */
final class FloatOperators {
  private FloatOperators() {}

  static Value apply(Operation operation) {
    Sort<?> sort = operation.sort();
    return switch (operation.op()) {
      case FP_FROM_PARTS ->
          new FloatingPointValue(
              sort,
              operation
                  .bits(0)
                  .unsigned()
                  .shiftLeft(sort.exponentWidth())
                  .or(operation.bits(1).unsigned())
                  .shiftLeft(operation.bits(2).width())
                  .or(operation.bits(2).unsigned()));
      case FP_FROM_BITS -> new FloatingPointValue(sort, operation.bits(0).unsigned());
      case FP_FROM_REAL ->
          operation
              .reals()
              .round(
                  operation.get(1), real -> FloatingPointValue.round(sort, mode(operation), real));
      case FP_FROM_SBV ->
          FloatingPointValue.round(sort, mode(operation), Rational.of(operation.bits(1).signed()));
      case FP_FROM_UBV ->
          FloatingPointValue.round(
              sort, mode(operation), Rational.of(operation.bits(1).unsigned()));
      default -> onFloats(operation, (FloatingPointValue) operation.last());
    };
  }

  private static Value onFloats(Operation operation, FloatingPointValue last) {
    operation.fuel().spendOnProduct(last.sort().width());
    return switch (operation.op()) {
      case FP_ABS -> last.isNegative() ? last.negate() : last;
      case FP_NEG -> last.negate();
      case FP_ADD -> FloatArithmetic.add(mode(operation), number(operation, 1), last);
      case FP_SUB -> FloatArithmetic.add(mode(operation), number(operation, 1), last.negate());
      case FP_MUL -> FloatArithmetic.multiply(mode(operation), number(operation, 1), last);
      case FP_DIV -> FloatArithmetic.divide(mode(operation), number(operation, 1), last);
      case FP_FMA ->
          FloatArithmetic.fusedMultiplyAdd(
              mode(operation), number(operation, 1), number(operation, 2), last);
      case FP_SQRT -> FloatArithmetic.squareRoot(mode(operation), last);
      case FP_REM -> FloatArithmetic.remainder(number(operation, 0), last);
      case FP_ROUND_TO_INTEGRAL -> last.roundToIntegral(mode(operation));
      case FP_MIN, FP_MAX -> extreme(operation, number(operation, 0), last);
      case FP_EQ, FP_LT, FP_LE, FP_GT, FP_GE ->
          BooleanValue.of(compare(operation.op(), number(operation, 0), last));
      case FP_IS_NORMAL -> BooleanValue.of(last.isNormal());
      case FP_IS_SUBNORMAL -> BooleanValue.of(last.isSubnormal());
      case FP_IS_ZERO -> BooleanValue.of(last.isZero());
      case FP_IS_INFINITE -> BooleanValue.of(last.isInfinite());
      case FP_IS_NAN -> BooleanValue.of(last.isNaN());
      case FP_IS_NEGATIVE -> BooleanValue.of(last.isNegative());
      case FP_IS_POSITIVE -> BooleanValue.of(!last.isNegative() && !last.isNaN());
      case FP_FROM_FP -> last.convert(operation.sort(), mode(operation));
      case FP_TO_UBV, FP_TO_SBV -> toBitvector(operation, last);
      case FP_TO_REAL -> last.isFinite() ? toReal(operation, last) : operation.open();
      case FP_TO_BITS -> toBits(operation, last);
      default -> throw operation.missingCase();
    };
  }

  private static RoundingMode mode(Operation operation) {
    return (RoundingMode) operation.get(0);
  }

  private static FloatingPointValue number(Operation operation, int position) {
    return (FloatingPointValue) operation.get(position);
  }

  private static boolean compare(Op op, FloatingPointValue a, FloatingPointValue b) {
    int order = rank(a).compareTo(rank(b));
    return !a.isNaN() && !b.isNaN() && ArithmeticOperators.ordering(op).test(order);
  }

  /** Returns an integer that is ordered as the numbers are, with the zeros alike. */
  private static BigInteger rank(FloatingPointValue number) {
    return number.isNegative() ? number.negate().bits().negate() : number.bits();
  }

  private static Value extreme(Operation operation, FloatingPointValue a, FloatingPointValue b) {
    boolean minimum = operation.op() == Op.FP_MIN;
    if (a.isZero() && b.isZero() && !a.equals(b)) {
      return operation.open(
          result -> result.equals(a) || result.equals(b),
          () -> FloatingPointValue.zero(operation.sort(), minimum));
    }
    return b.isNaN() || compare(minimum ? Op.FP_LT : Op.FP_GT, a, b) ? a : b;
  }

  private static Value toBitvector(Operation operation, FloatingPointValue number) {
    int width = operation.index(0);
    if (!number.isFinite() || (!number.isZero() && number.scale() > width)) {
      return operation.open();
    }
    operation.fuel().spendOnFraction(Math.max(0, number.scale()));
    BigInteger integer = number.toBigInteger(mode(operation));
    boolean fits =
        operation.op() == Op.FP_TO_UBV
            ? BitvectorOperators.fitsUnsigned(integer, width)
            : BitvectorOperators.fitsSigned(integer, width);
    return fits ? BitvectorValue.wrapping(width, integer) : operation.open();
  }

  private static Value toReal(Operation operation, FloatingPointValue number) {
    operation.fuel().spendOnFraction(number.isZero() ? 0 : Math.abs(number.scale()));
    return number.toRational().orElseThrow();
  }

  private static Value toBits(Operation operation, FloatingPointValue number) {
    Value encoding = new BitvectorValue(operation.sort().width(), number.bits());
    return number.isNaN()
        ? operation.open(
            result ->
                result instanceof BitvectorValue bits
                    && new FloatingPointValue(number.sort(), bits.unsigned()).isNaN(),
            () -> encoding)
        : encoding;
  }
}
