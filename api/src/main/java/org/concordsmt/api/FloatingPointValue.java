package org.concordsmt.api;

import java.math.BigInteger;
import java.util.Optional;

/**
 * An IEEE 754 number. As in SMT-LIB, a format has one NaN, and its two zeros differ.
 *
 * @param bits sign, exponent and significand without the hidden bit, as an unsigned number
 */
public record FloatingPointValue(Sort<?> sort, BigInteger bits) implements Value {
  private static final int MAX_EXACT_EXPONENT = 1 << 20;

  /**
   * Checks the range, and turns every NaN into the positive quiet one with no payload.
   *
   * @throws SortMismatchException if the sort is no floating-point format
   * @throws InvalidArgumentException if the number is negative, or wider than the format
   */
  public FloatingPointValue {
    BigInteger magnitude =
        new BitvectorValue(sort.width(), bits).unsigned().clearBit(sort.width() - 1);
    BigInteger infinity = infinityBits(sort);
    if (magnitude.compareTo(infinity) > 0) {
      bits = infinity.setBit(sort.significandWidth() - 2);
    }
  }

  /** Returns a {@code float} exactly, in {@link Sort#FLOAT32}. */
  public static FloatingPointValue of(float value) {
    return new FloatingPointValue(
        Sort.FLOAT32, BitvectorValue.of(32, Float.floatToIntBits(value)).unsigned());
  }

  /** Returns a {@code double} exactly, in {@link Sort#FLOAT64}. */
  public static FloatingPointValue of(double value) {
    return new FloatingPointValue(
        Sort.FLOAT64, BitvectorValue.of(64, Double.doubleToLongBits(value)).unsigned());
  }

  /**
   * Returns the NaN of a format.
   *
   * @throws SortMismatchException if the sort is no floating-point format
   */
  public static FloatingPointValue nan(Sort<?> sort) {
    return new FloatingPointValue(sort, infinityBits(sort).setBit(0));
  }

  /**
   * Returns one of the two infinities.
   *
   * @throws SortMismatchException if the sort is no floating-point format
   */
  public static FloatingPointValue infinity(Sort<?> sort, boolean negative) {
    return signed(sort, negative, infinityBits(sort));
  }

  /**
   * Returns one of the two zeros.
   *
   * @throws SortMismatchException if the sort is no floating-point format
   */
  public static FloatingPointValue zero(Sort<?> sort, boolean negative) {
    return signed(sort, negative, BigInteger.ZERO);
  }

  /**
   * Rounds a fraction, once. Zero gives positive zero; a number that underflows keeps its sign.
   *
   * @throws SortMismatchException if the sort is no floating-point format
   */
  public static FloatingPointValue round(Sort<?> sort, RoundingMode mode, Rational value) {
    return round(sort, mode, value.numerator(), value.denominator(), 0);
  }

  /**
   * Rounds {@code numerator / denominator} times two to the {@code exponent}, once.
   *
   * @throws SortMismatchException if the sort is no floating-point format
   * @throws InvalidArgumentException if the denominator is not positive
   */
  public static FloatingPointValue round(
      Sort<?> sort,
      RoundingMode mode,
      BigInteger numerator,
      BigInteger denominator,
      long exponent) {
    if (denominator.signum() <= 0) {
      throw new InvalidArgumentException("the denominator must be positive, not " + denominator);
    }
    if (numerator.signum() == 0) {
      return zero(sort, false);
    }
    boolean negative = numerator.signum() < 0;
    int precision = sort.significandWidth();
    // With spare bits in the quotient, its last one can stand for any remainder.
    int shift = Math.max(0, precision + 3 + denominator.bitLength() - numerator.abs().bitLength());
    BigInteger[] division = numerator.abs().shiftLeft(shift).divideAndRemainder(denominator);
    BigInteger magnitude = division[1].signum() == 0 ? division[0] : division[0].setBit(0);
    long scale = Math.max(Long.MIN_VALUE / 2, Math.min(Long.MAX_VALUE / 2, exponent)) - shift;
    long unit = Math.max(leastScale(sort), scale + magnitude.bitLength() - precision);
    BigInteger kept = mode.dropBits(negative, magnitude, unit - scale);
    // The hidden bit, or a carry out of the significand, adds itself to the exponent field.
    BigInteger encoded =
        BigInteger.valueOf(unit - leastScale(sort)).shiftLeft(precision - 1).add(kept);
    BigInteger infinity = infinityBits(sort);
    if (encoded.compareTo(infinity) >= 0) {
      encoded =
          mode.roundsAway(negative, true, true, true)
              ? infinity
              : infinity.subtract(BigInteger.ONE);
    }
    return signed(sort, negative, encoded);
  }

  /**
   * Returns this number rounded to another format. NaN, infinities and zeros stay what they are.
   *
   * @throws SortMismatchException if the sort is no floating-point format
   */
  public FloatingPointValue convert(Sort<?> format, RoundingMode mode) {
    if (!isFinite()) {
      return isNaN() ? nan(format) : infinity(format, isNegative());
    }
    return isZero()
        ? zero(format, isNegative())
        : round(format, mode, unscaledValue(), BigInteger.ONE, scale());
  }

  /** Returns this number rounded to a whole one of its format. A zero keeps the sign. */
  public FloatingPointValue roundToIntegral(RoundingMode mode) {
    return !isFinite() || isZero() || scale() >= 0
        ? this
        : signedLikeThis(round(sort, mode, toBigInteger(mode), BigInteger.ONE, 0));
  }

  private FloatingPointValue signedLikeThis(FloatingPointValue other) {
    return other.isNegative() == isNegative() ? other : other.negate();
  }

  /**
   * Returns this number rounded to an integer.
   *
   * @throws InvalidArgumentException for NaN and the infinities
   * @throws LimitExceededException if the integer would take more than a million bits
   */
  public BigInteger toBigInteger(RoundingMode mode) {
    if (!isFinite() || isZero() || scale() >= 0) {
      return toRational()
          .orElseThrow(() -> new InvalidArgumentException(this + " has no integer value"))
          .numerator();
    }
    BigInteger magnitude = mode.dropBits(isNegative(), unscaledValue().abs(), -scale());
    return isNegative() ? magnitude.negate() : magnitude;
  }

  /** Tells whether this is NaN. */
  public boolean isNaN() {
    return !isFinite() && fraction().signum() != 0;
  }

  /** Tells whether this is one of the infinities. */
  public boolean isInfinite() {
    return !isFinite() && fraction().signum() == 0;
  }

  /** Tells whether this is neither NaN nor infinite. */
  public boolean isFinite() {
    return biasedExponent() != (1L << sort.exponentWidth()) - 1;
  }

  /** Tells whether this is one of the zeros. */
  public boolean isZero() {
    return biasedExponent() == 0 && fraction().signum() == 0;
  }

  /** Tells whether this is subnormal, which zero is not. */
  public boolean isSubnormal() {
    return biasedExponent() == 0 && fraction().signum() != 0;
  }

  /** Tells whether this is finite, and neither zero nor subnormal. */
  public boolean isNormal() {
    return biasedExponent() != 0 && isFinite();
  }

  /** Tells whether the sign bit is set, as it is in negative zero and is not in NaN. */
  public boolean isNegative() {
    return bits.testBit(sort.width() - 1);
  }

  /** Returns the exponent field. */
  public long biasedExponent() {
    return bits.shiftRight(sort.significandWidth() - 1).longValue()
        & ((1L << sort.exponentWidth()) - 1);
  }

  /** Returns the significand field, without the hidden bit. */
  public BigInteger fraction() {
    return BitvectorValue.wrapping(sort.significandWidth() - 1, bits).unsigned();
  }

  /**
   * Returns the integer that gives a finite number when multiplied by two to the {@link #scale()}.
   */
  public BigInteger unscaledValue() {
    BigInteger magnitude =
        biasedExponent() == 0 ? fraction() : fraction().setBit(sort.significandWidth() - 1);
    return isNegative() ? magnitude.negate() : magnitude;
  }

  /** Returns the binary exponent of the last place of a finite number. */
  public long scale() {
    return leastScale(sort) + Math.max(0, biasedExponent() - 1);
  }

  /** Returns the number with the other sign; NaN stays NaN. */
  public FloatingPointValue negate() {
    return new FloatingPointValue(sort, bits.flipBit(sort.width() - 1));
  }

  /**
   * Returns the exact value, or empty for NaN and the infinities.
   *
   * @throws LimitExceededException if the fraction would take more than a million bits
   */
  public Optional<Rational> toRational() {
    if (!isFinite() || isZero()) {
      return isZero() ? Optional.of(Rational.ZERO) : Optional.empty();
    }
    if (Math.abs(scale()) > MAX_EXACT_EXPONENT) {
      throw new LimitExceededException(
          "the binary exponent " + scale() + " is too large for an exact fraction");
    }
    return Optional.of(
        new Rational(
            unscaledValue().shiftLeft((int) Math.max(0, scale())),
            BigInteger.ONE.shiftLeft((int) Math.max(0, -scale()))));
  }

  /** Returns the nearest {@code float}. */
  public float floatValue() {
    return Float.intBitsToFloat(
        convert(Sort.FLOAT32, RoundingMode.NEAREST_TIES_TO_EVEN).bits.intValue());
  }

  /** Returns the nearest {@code double}. */
  public double doubleValue() {
    return Double.longBitsToDouble(
        convert(Sort.FLOAT64, RoundingMode.NEAREST_TIES_TO_EVEN).bits.longValue());
  }

  /**
   * Returns Java's text for the number if a {@code double} holds it, and else text such as
   * "3*2^5000".
   */
  @Override
  public String toString() {
    if (sort.equals(Sort.FLOAT32)) {
      return Float.toString(floatValue());
    }
    boolean fits = of(doubleValue()).convert(sort, RoundingMode.TOWARD_ZERO).equals(this);
    return fits ? Double.toString(doubleValue()) : unscaledValue() + "*2^" + scale();
  }

  private static FloatingPointValue signed(Sort<?> sort, boolean negative, BigInteger magnitude) {
    return new FloatingPointValue(sort, negative ? magnitude.setBit(sort.width() - 1) : magnitude);
  }

  private static BigInteger infinityBits(Sort<?> sort) {
    return BigInteger.valueOf((1L << sort.exponentWidth()) - 1)
        .shiftLeft(sort.significandWidth() - 1);
  }

  private static long leastScale(Sort<?> sort) {
    return 3 - (1L << (sort.exponentWidth() - 1)) - sort.significandWidth();
  }
}
