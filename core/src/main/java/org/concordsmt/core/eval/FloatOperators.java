package org.concordsmt.core.eval;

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

  static Value apply(Use use) {
    Sort<?> sort = use.sort();
    return switch (use.op()) {
      case FP_FROM_PARTS ->
          new FloatingPointValue(
              sort,
              use.bits(0)
                  .unsigned()
                  .shiftLeft(sort.exponentWidth())
                  .or(use.bits(1).unsigned())
                  .shiftLeft(use.bits(2).width())
                  .or(use.bits(2).unsigned()));
      case FP_FROM_BITS -> new FloatingPointValue(sort, use.bits(0).unsigned());
      case FP_FROM_REAL ->
          use.machine()
              .reals
              .round(use.get(1), real -> FloatingPointValue.round(sort, mode(use), real));
      case FP_FROM_SBV ->
          FloatingPointValue.round(sort, mode(use), Rational.of(use.bits(1).signed()));
      case FP_FROM_UBV ->
          FloatingPointValue.round(sort, mode(use), Rational.of(use.bits(1).unsigned()));
      default -> onFloats(use, (FloatingPointValue) use.last());
    };
  }

  private static Value onFloats(Use use, FloatingPointValue last) {
    use.budget().spendOnProduct(last.sort().width());
    return switch (use.op()) {
      case FP_ABS -> last.isNegative() ? last.negate() : last;
      case FP_NEG -> last.negate();
      case FP_ADD -> FloatArithmetic.add(mode(use), number(use, 1), last);
      case FP_SUB -> FloatArithmetic.add(mode(use), number(use, 1), last.negate());
      case FP_MUL -> FloatArithmetic.multiply(mode(use), number(use, 1), last);
      case FP_DIV -> FloatArithmetic.divide(mode(use), number(use, 1), last);
      case FP_FMA ->
          FloatArithmetic.fusedMultiplyAdd(mode(use), number(use, 1), number(use, 2), last);
      case FP_SQRT -> FloatArithmetic.squareRoot(mode(use), last);
      case FP_REM -> FloatArithmetic.remainder(number(use, 0), last);
      case FP_ROUND_TO_INTEGRAL -> last.roundToIntegral(mode(use));
      case FP_MIN, FP_MAX -> extreme(use, number(use, 0), last);
      case FP_EQ, FP_LT, FP_LE, FP_GT, FP_GE ->
          BooleanValue.of(compare(use.op(), number(use, 0), last));
      case FP_IS_NORMAL -> BooleanValue.of(last.isNormal());
      case FP_IS_SUBNORMAL -> BooleanValue.of(last.isSubnormal());
      case FP_IS_ZERO -> BooleanValue.of(last.isZero());
      case FP_IS_INFINITE -> BooleanValue.of(last.isInfinite());
      case FP_IS_NAN -> BooleanValue.of(last.isNaN());
      case FP_IS_NEGATIVE -> BooleanValue.of(last.isNegative());
      case FP_IS_POSITIVE -> BooleanValue.of(!last.isNegative() && !last.isNaN());
      case FP_FROM_FP -> last.convert(use.sort(), mode(use));
      case FP_TO_UBV, FP_TO_SBV -> toBitvector(use, last);
      case FP_TO_REAL -> last.isFinite() ? toReal(use, last) : use.open();
      case FP_TO_BITS -> toBits(use, last);
      default -> throw use.missingCase();
    };
  }

  private static RoundingMode mode(Use use) {
    return (RoundingMode) use.get(0);
  }

  private static FloatingPointValue number(Use use, int position) {
    return (FloatingPointValue) use.get(position);
  }

  private static boolean compare(Op op, FloatingPointValue a, FloatingPointValue b) {
    int order = rank(a).compareTo(rank(b));
    return !a.isNaN()
        && !b.isNaN()
        && switch (op) {
          case FP_LT -> order < 0;
          case FP_LE -> order <= 0;
          case FP_GT -> order > 0;
          case FP_GE -> order >= 0;
          default -> order == 0;
        };
  }

  /** Returns an integer that is ordered as the numbers are, with the zeros alike. */
  private static BigInteger rank(FloatingPointValue number) {
    return number.isNegative() ? number.negate().bits().negate() : number.bits();
  }

  private static Value extreme(Use use, FloatingPointValue a, FloatingPointValue b) {
    boolean minimum = use.op() == Op.FP_MIN;
    if (a.isZero() && b.isZero() && !a.equals(b)) {
      return use.open(
          result -> result.equals(a) || result.equals(b),
          () -> FloatingPointValue.zero(use.sort(), minimum));
    }
    return b.isNaN() || compare(minimum ? Op.FP_LT : Op.FP_GT, a, b) ? a : b;
  }

  private static Value toBitvector(Use use, FloatingPointValue number) {
    int width = use.index(0);
    if (!number.isFinite() || (!number.isZero() && number.scale() > width)) {
      return use.open();
    }
    use.budget().spendOnFraction(Math.max(0, number.scale()));
    BigInteger integer = number.toBigInteger(mode(use));
    boolean fits =
        use.op() == Op.FP_TO_UBV
            ? BitvectorOperators.fitsUnsigned(integer, width)
            : BitvectorOperators.fitsSigned(integer, width);
    return fits ? BitvectorValue.wrapping(width, integer) : use.open();
  }

  private static Value toReal(Use use, FloatingPointValue number) {
    use.budget().spendOnFraction(number.isZero() ? 0 : Math.abs(number.scale()));
    return number.toRational().orElseThrow();
  }

  private static Value toBits(Use use, FloatingPointValue number) {
    Value encoding = new BitvectorValue(use.sort().width(), number.bits());
    return number.isNaN()
        ? use.open(
            result ->
                result instanceof BitvectorValue bits
                    && new FloatingPointValue(number.sort(), bits.unsigned()).isNaN(),
            () -> encoding)
        : encoding;
  }
}
