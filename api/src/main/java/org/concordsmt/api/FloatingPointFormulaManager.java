package org.concordsmt.api;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Builds IEEE 754 arithmetic in any {@link Sort#floatingPoint format}. Methods without a rounding
 * mode round to nearest, ties to even, as Java does.
 *
 * <p>{@link #equal} is identity: NaN equals itself and the two zeros differ. Java's {@code ==} is
 * {@link #equalWithFPSemantics}.
 */
public interface FloatingPointFormulaManager extends TheoryManager<FloatingPointFormula> {
  /** Returns the variable with this format and name. */
  FloatingPointFormula makeVariable(Sort<FloatingPointFormula> format, String name);

  /**
   * Returns a literal rounding mode. A variable of {@link Sort#ROUNDING_MODE} leaves the choice to
   * the solver.
   */
  RoundingModeFormula makeRoundingMode(RoundingMode mode);

  /** Returns exactly this {@code float}, in {@link Sort#FLOAT32}. */
  FloatingPointFormula makeNumber(float value);

  /** Returns exactly this {@code double}, in {@link Sort#FLOAT64}. */
  FloatingPointFormula makeNumber(double value);

  /**
   * Returns the literal nearest to a {@code double}. Negative zero, the infinities and NaN carry
   * over.
   */
  FloatingPointFormula makeNumber(Sort<FloatingPointFormula> format, double value);

  /**
   * Returns the literal nearest to text such as "0.1", "-0", "1e-3", "1/3", "-Infinity" or "NaN".
   *
   * @throws InvalidArgumentException if the text is malformed, or has a zero denominator
   * @throws LimitExceededException if the decimal exponent is beyond 100,000 in either direction
   */
  FloatingPointFormula makeNumber(Sort<FloatingPointFormula> format, String text);

  /**
   * Returns the literal of text as {@link #makeNumber(Sort, String)} reads it, rounded once.
   *
   * @throws InvalidArgumentException if the text is malformed, or has a zero denominator
   * @throws LimitExceededException if the decimal exponent is beyond 100,000 in either direction
   */
  FloatingPointFormula makeNumber(
      Sort<FloatingPointFormula> format, String text, RoundingMode mode);

  /**
   * Returns the literal of a decimal, rounded once. Zero is positive.
   *
   * @throws LimitExceededException if the decimal exponent is beyond 100,000 in either direction
   */
  FloatingPointFormula makeNumber(
      Sort<FloatingPointFormula> format, BigDecimal value, RoundingMode mode);

  /** Returns the literal of a fraction, rounded once. Zero is positive. */
  FloatingPointFormula makeNumber(
      Sort<FloatingPointFormula> format, Rational value, RoundingMode mode);

  /**
   * Returns the literal with this IEEE encoding, given as an unsigned number. All NaNs are one.
   *
   * @throws InvalidArgumentException if the number is negative, or wider than the format
   */
  FloatingPointFormula makeFromBits(Sort<FloatingPointFormula> format, BigInteger bits);

  /** Returns positive zero. */
  FloatingPointFormula makePlusZero(Sort<FloatingPointFormula> format);

  /** Returns negative zero. */
  FloatingPointFormula makeMinusZero(Sort<FloatingPointFormula> format);

  /** Returns positive infinity. */
  FloatingPointFormula makePlusInfinity(Sort<FloatingPointFormula> format);

  /** Returns negative infinity. */
  FloatingPointFormula makeMinusInfinity(Sort<FloatingPointFormula> format);

  /** Returns the one NaN of a format. */
  FloatingPointFormula makeNaN(Sort<FloatingPointFormula> format);

  /** Flips the sign. */
  FloatingPointFormula negate(FloatingPointFormula operand);

  /** Clears the sign. */
  FloatingPointFormula abs(FloatingPointFormula operand);

  /**
   * Returns the sum.
   *
   * @throws SortMismatchException if the formats differ
   */
  FloatingPointFormula add(FloatingPointFormula left, FloatingPointFormula right);

  /**
   * Returns the sum, rounded by {@code mode}.
   *
   * @throws SortMismatchException if the formats differ
   */
  FloatingPointFormula add(
      FloatingPointFormula left, FloatingPointFormula right, RoundingModeFormula mode);

  /**
   * Returns the difference.
   *
   * @throws SortMismatchException if the formats differ
   */
  FloatingPointFormula subtract(FloatingPointFormula left, FloatingPointFormula right);

  /**
   * Returns the difference, rounded by {@code mode}.
   *
   * @throws SortMismatchException if the formats differ
   */
  FloatingPointFormula subtract(
      FloatingPointFormula left, FloatingPointFormula right, RoundingModeFormula mode);

  /**
   * Returns the product.
   *
   * @throws SortMismatchException if the formats differ
   */
  FloatingPointFormula multiply(FloatingPointFormula left, FloatingPointFormula right);

  /**
   * Returns the product, rounded by {@code mode}.
   *
   * @throws SortMismatchException if the formats differ
   */
  FloatingPointFormula multiply(
      FloatingPointFormula left, FloatingPointFormula right, RoundingModeFormula mode);

  /**
   * Returns the quotient.
   *
   * @throws SortMismatchException if the formats differ
   */
  FloatingPointFormula divide(FloatingPointFormula dividend, FloatingPointFormula divisor);

  /**
   * Returns the quotient, rounded by {@code mode}.
   *
   * @throws SortMismatchException if the formats differ
   */
  FloatingPointFormula divide(
      FloatingPointFormula dividend, FloatingPointFormula divisor, RoundingModeFormula mode);

  /**
   * Returns {@code left * right + addend}, rounded once.
   *
   * @throws SortMismatchException if the formats differ
   */
  FloatingPointFormula fusedMultiplyAdd(
      FloatingPointFormula left, FloatingPointFormula right, FloatingPointFormula addend);

  /**
   * Returns {@code left * right + addend}, rounded once by {@code mode}.
   *
   * @throws SortMismatchException if the formats differ
   */
  FloatingPointFormula fusedMultiplyAdd(
      FloatingPointFormula left,
      FloatingPointFormula right,
      FloatingPointFormula addend,
      RoundingModeFormula mode);

  /** Returns the square root; NaN below zero. */
  FloatingPointFormula sqrt(FloatingPointFormula operand);

  /** Returns the square root, rounded by {@code mode}. */
  FloatingPointFormula sqrt(FloatingPointFormula operand, RoundingModeFormula mode);

  /** Rounds to a whole number of the same format. */
  FloatingPointFormula round(FloatingPointFormula operand, RoundingModeFormula mode);

  /**
   * Returns the remainder of {@link Math#IEEEremainder}, which is not Java's {@code %}.
   *
   * @throws SortMismatchException if the formats differ
   */
  FloatingPointFormula remainder(FloatingPointFormula dividend, FloatingPointFormula divisor);

  /**
   * Returns the smaller operand, and the other if one is NaN. Of opposite zeros it may be either.
   *
   * @throws SortMismatchException if the formats differ
   */
  FloatingPointFormula min(FloatingPointFormula left, FloatingPointFormula right);

  /**
   * Returns the greater operand, and the other if one is NaN. Of opposite zeros it may be either.
   *
   * @throws SortMismatchException if the formats differ
   */
  FloatingPointFormula max(FloatingPointFormula left, FloatingPointFormula right);

  /**
   * States Java's {@code left == right}: false of NaN, true of opposite zeros.
   *
   * @throws SortMismatchException if the formats differ
   */
  BooleanFormula equalWithFPSemantics(FloatingPointFormula left, FloatingPointFormula right);

  /**
   * States that {@code left < right}; false of NaN.
   *
   * @throws SortMismatchException if the formats differ
   */
  BooleanFormula lessThan(FloatingPointFormula left, FloatingPointFormula right);

  /**
   * States that {@code left <= right}; false of NaN.
   *
   * @throws SortMismatchException if the formats differ
   */
  BooleanFormula lessOrEquals(FloatingPointFormula left, FloatingPointFormula right);

  /**
   * States that {@code left > right}; false of NaN.
   *
   * @throws SortMismatchException if the formats differ
   */
  BooleanFormula greaterThan(FloatingPointFormula left, FloatingPointFormula right);

  /**
   * States that {@code left >= right}; false of NaN.
   *
   * @throws SortMismatchException if the formats differ
   */
  BooleanFormula greaterOrEquals(FloatingPointFormula left, FloatingPointFormula right);

  /** States that the operand is finite, and neither zero nor subnormal. */
  BooleanFormula isNormal(FloatingPointFormula operand);

  /** States that the operand is nearer to zero than any normal number, but is not zero. */
  BooleanFormula isSubnormal(FloatingPointFormula operand);

  /** States that the operand is one of the zeros. */
  BooleanFormula isZero(FloatingPointFormula operand);

  /** States that the operand is one of the infinities. */
  BooleanFormula isInfinity(FloatingPointFormula operand);

  /** States that the operand is NaN. */
  BooleanFormula isNaN(FloatingPointFormula operand);

  /** States that the sign is set: true of negative zero, false of NaN. */
  BooleanFormula isNegative(FloatingPointFormula operand);

  /** States that the sign is clear: true of positive zero, false of NaN. */
  BooleanFormula isPositive(FloatingPointFormula operand);

  /**
   * Returns the number with these fields; the fraction lacks the hidden bit.
   *
   * @throws SortMismatchException if the sign is not one bit
   * @throws InvalidArgumentException if the exponent has only one bit
   * @throws LimitExceededException if the exponent has more than 62 bits, or the fraction more than
   *     65,535
   */
  FloatingPointFormula fromParts(
      BitvectorFormula sign, BitvectorFormula exponent, BitvectorFormula fraction);

  /**
   * Reads a vector of the format's width as an IEEE encoding.
   *
   * @throws SortMismatchException if the vector does not have the format's width
   */
  FloatingPointFormula fromIeeeBitvector(Sort<FloatingPointFormula> format, BitvectorFormula bits);

  /** Rounds to another format. */
  FloatingPointFormula fromFloatingPoint(
      Sort<FloatingPointFormula> format, FloatingPointFormula operand, RoundingModeFormula mode);

  /** Rounds a real. */
  FloatingPointFormula fromReal(
      Sort<FloatingPointFormula> format, RealFormula operand, RoundingModeFormula mode);

  /** Rounds the value of a vector in two's complement. */
  FloatingPointFormula fromSignedBitvector(
      Sort<FloatingPointFormula> format, BitvectorFormula operand, RoundingModeFormula mode);

  /** Rounds the unsigned value of a vector. */
  FloatingPointFormula fromUnsignedBitvector(
      Sort<FloatingPointFormula> format, BitvectorFormula operand, RoundingModeFormula mode);

  /** Returns the IEEE encoding. Which of its encodings NaN has is unspecified. */
  BitvectorFormula toIeeeBitvector(FloatingPointFormula operand);

  /**
   * Rounds to a whole number in two's complement; unspecified if that does not fit.
   *
   * @throws InvalidArgumentException if the width is not positive
   * @throws LimitExceededException if the width is above 2<sup>24</sup>
   */
  BitvectorFormula toSignedBitvector(
      int width, FloatingPointFormula operand, RoundingModeFormula mode);

  /**
   * Rounds to an unsigned whole number; unspecified if that does not fit.
   *
   * @throws InvalidArgumentException if the width is not positive
   * @throws LimitExceededException if the width is above 2<sup>24</sup>
   */
  BitvectorFormula toUnsignedBitvector(
      int width, FloatingPointFormula operand, RoundingModeFormula mode);

  /** Returns the exact value; unspecified for NaN and the infinities. */
  RealFormula toReal(FloatingPointFormula operand);
}
