package org.concordsmt.core.formula.eval;

import java.math.BigInteger;
import org.concordsmt.api.FloatingPointValue;
import org.concordsmt.api.RoundingMode;
import org.concordsmt.api.Sort;

/**
 * The arithmetic of IEEE 754. Exponents stay apart from significands, so a wide range costs
 * nothing.
 */
final class FloatArithmetic {
  /**
   * An exact number: {@code unscaled} times two to the {@code scale}, with a sign even if it is
   * zero.
   */
  private record Exact(boolean negative, BigInteger unscaled, long scale) {
    static Exact of(FloatingPointValue number) {
      return new Exact(number.isNegative(), number.unscaledValue(), number.scale());
    }

    Exact times(Exact other) {
      return new Exact(
          negative != other.negative, unscaled.multiply(other.unscaled), scale + other.scale);
    }

    boolean isZero() {
      return unscaled.signum() == 0;
    }

    /** Returns the exponent of the first power of two above the magnitude. */
    long top() {
      return scale + unscaled.abs().bitLength();
    }

    BigInteger at(long smallerScale) {
      return unscaled.shiftLeft((int) (scale - smallerScale));
    }

    FloatingPointValue round(Sort<?> sort, RoundingMode mode) {
      return isZero()
          ? FloatingPointValue.zero(sort, negative)
          : FloatingPointValue.round(sort, mode, unscaled, BigInteger.ONE, scale);
    }
  }

  private FloatArithmetic() {}

  static FloatingPointValue add(RoundingMode mode, FloatingPointValue a, FloatingPointValue b) {
    if (a.isFinite() && b.isFinite()) {
      return sum(a.sort(), mode, Exact.of(a), Exact.of(b));
    }
    return a.isFinite() ? b : b.isFinite() || a.equals(b) ? a : FloatingPointValue.nan(a.sort());
  }

  static FloatingPointValue multiply(
      RoundingMode mode, FloatingPointValue a, FloatingPointValue b) {
    if (a.isFinite() && b.isFinite()) {
      return Exact.of(a).times(Exact.of(b)).round(a.sort(), mode);
    }
    boolean undefined = a.isNaN() || b.isNaN() || a.isZero() || b.isZero();
    return undefined
        ? FloatingPointValue.nan(a.sort())
        : FloatingPointValue.infinity(a.sort(), a.isNegative() != b.isNegative());
  }

  static FloatingPointValue fusedMultiplyAdd(
      RoundingMode mode, FloatingPointValue a, FloatingPointValue b, FloatingPointValue c) {
    if (!a.isFinite() || !b.isFinite()) {
      return add(mode, multiply(mode, a, b), c);
    }
    return c.isFinite() ? sum(a.sort(), mode, Exact.of(a).times(Exact.of(b)), Exact.of(c)) : c;
  }

  static FloatingPointValue divide(RoundingMode mode, FloatingPointValue a, FloatingPointValue b) {
    Sort<?> sort = a.sort();
    boolean negative = a.isNegative() != b.isNegative();
    if (a.isNaN()
        || b.isNaN()
        || (a.isZero() && b.isZero())
        || (a.isInfinite() && b.isInfinite())) {
      return FloatingPointValue.nan(sort);
    }
    if (a.isInfinite() || b.isZero()) {
      return FloatingPointValue.infinity(sort, negative);
    }
    if (a.isZero() || b.isInfinite()) {
      return FloatingPointValue.zero(sort, negative);
    }
    BigInteger dividend = b.isNegative() ? a.unscaledValue().negate() : a.unscaledValue();
    return FloatingPointValue.round(
        sort, mode, dividend, b.unscaledValue().abs(), a.scale() - b.scale());
  }

  static FloatingPointValue squareRoot(RoundingMode mode, FloatingPointValue a) {
    if (a.isNegative() && !a.isZero()) {
      return FloatingPointValue.nan(a.sort());
    }
    if (a.isZero() || !a.isFinite()) {
      return a;
    }
    int shift = 2 * (a.sort().significandWidth() + 3) + (int) (a.scale() & 1);
    BigInteger square = a.unscaledValue().shiftLeft(shift);
    BigInteger root = square.sqrt();
    // The root has spare bits, so the last one can stand for whatever was cut off.
    BigInteger marked = root.multiply(root).equals(square) ? root : root.setBit(0);
    return new Exact(false, marked, (a.scale() - shift) / 2).round(a.sort(), mode);
  }

  static FloatingPointValue remainder(FloatingPointValue a, FloatingPointValue b) {
    if (!a.isFinite() || b.isNaN() || b.isZero()) {
      return FloatingPointValue.nan(a.sort());
    }
    Exact x = Exact.of(a);
    Exact y = Exact.of(b);
    if (b.isInfinite() || x.top() < y.top() - 1) {
      return a;
    }
    long scale = Math.min(x.scale(), y.scale());
    BigInteger divisor = y.at(scale).abs();
    // Modulo twice the divisor, the dividend still tells whether the quotient is odd.
    BigInteger period = divisor.shiftLeft(1);
    BigInteger dividend =
        x.unscaled()
            .multiply(BigInteger.TWO.modPow(BigInteger.valueOf(x.scale() - scale), period))
            .mod(period);
    boolean odd = dividend.compareTo(divisor) >= 0;
    BigInteger rest = dividend.mod(divisor);
    int againstHalf = rest.shiftLeft(1).compareTo(divisor);
    BigInteger nearest =
        againstHalf > 0 || (againstHalf == 0 && odd) ? rest.subtract(divisor) : rest;
    return new Exact(a.isNegative(), nearest, scale)
        .round(a.sort(), RoundingMode.NEAREST_TIES_TO_EVEN);
  }

  private static FloatingPointValue sum(Sort<?> sort, RoundingMode mode, Exact a, Exact b) {
    boolean zeroIsNegative =
        a.negative() == b.negative() ? a.negative() : mode == RoundingMode.TOWARD_NEGATIVE;
    if (a.isZero() || b.isZero()) {
      Exact other = a.isZero() ? b : a;
      return new Exact(zeroIsNegative, other.unscaled(), other.scale()).round(sort, mode);
    }
    Exact large = a.top() >= b.top() ? a : b;
    Exact small = a.top() >= b.top() ? b : a;
    // Far below the last place, only the sign of an operand counts.
    long negligible = large.scale() - sort.significandWidth() - 3;
    if (small.top() <= negligible) {
      small =
          new Exact(small.negative(), BigInteger.valueOf(small.unscaled().signum()), negligible);
    }
    long scale = Math.min(large.scale(), small.scale());
    return new Exact(zeroIsNegative, large.at(scale).add(small.at(scale)), scale).round(sort, mode);
  }
}
