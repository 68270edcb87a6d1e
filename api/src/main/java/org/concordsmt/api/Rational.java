package org.concordsmt.api;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** A fraction, kept in lowest terms with a positive denominator. */
public record Rational(BigInteger numerator, BigInteger denominator)
    implements RealValue, Comparable<Rational> {
  public static final Rational ZERO = of(0, 1);
  public static final Rational ONE = of(1, 1);

  /**
   * Reduces the fraction.
   *
   * @throws InvalidArgumentException if the denominator is zero
   */
  public Rational {
    if (denominator.signum() == 0) {
      throw new InvalidArgumentException("the fraction " + numerator + "/0 has no value");
    }
    if (!denominator.equals(BigInteger.ONE)) {
      BigInteger gcd = numerator.gcd(denominator);
      BigInteger divisor = denominator.signum() < 0 ? gcd.negate() : gcd;
      numerator = numerator.divide(divisor);
      denominator = denominator.divide(divisor);
    }
  }

  /**
   * Returns {@code numerator / denominator}.
   *
   * @throws InvalidArgumentException if the denominator is zero
   */
  public static Rational of(long numerator, long denominator) {
    return new Rational(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  /** Returns an integer as a fraction. */
  public static Rational of(BigInteger value) {
    return new Rational(value, BigInteger.ONE);
  }

  /**
   * Returns the exact value of a decimal.
   *
   * @throws ArithmeticException if the scale is too far from zero for a {@link BigInteger} to hold
   *     the result
   */
  public static Rational of(BigDecimal value) {
    return value.scale() <= 0
        ? of(value.toBigInteger())
        : new Rational(value.unscaledValue(), BigInteger.TEN.pow(value.scale()));
  }

  /** Returns the sum. */
  public Rational add(Rational other) {
    return new Rational(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  /** Returns the difference. */
  public Rational subtract(Rational other) {
    return add(other.negate());
  }

  /** Returns the product. */
  public Rational multiply(Rational other) {
    return new Rational(
        numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  /**
   * Returns the quotient.
   *
   * @throws InvalidArgumentException if the divisor is zero
   */
  public Rational divide(Rational other) {
    return new Rational(
        numerator.multiply(other.denominator), denominator.multiply(other.numerator));
  }

  /** Returns the number with the opposite sign. */
  public Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  /** Returns -1, 0 or 1. */
  public int signum() {
    return numerator.signum();
  }

  /** Tells whether the denominator is 1. */
  public boolean isInteger() {
    return denominator.equals(BigInteger.ONE);
  }

  /** Returns the greatest integer that is not above this number. */
  public BigInteger floor() {
    return numerator.subtract(numerator.mod(denominator)).divide(denominator);
  }

  /**
   * {@inheritDoc}
   *
   * @throws InvalidArgumentException if the context allows no rounding, and rounding is needed
   */
  @Override
  public BigDecimal toBigDecimal(MathContext context) {
    try {
      return new BigDecimal(numerator).divide(new BigDecimal(denominator), context);
    } catch (ArithmeticException e) {
      throw new InvalidArgumentException(this + " has no exact decimal form under " + context, e);
    }
  }

  @Override
  public double doubleValue() {
    return FloatingPointValue.round(Sort.FLOAT64, RoundingMode.NEAREST_TIES_TO_EVEN, this)
        .doubleValue();
  }

  @Override
  public int compareTo(Rational other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  /** Returns text such as "-3/4", or "2" for an integer. */
  @Override
  public String toString() {
    return isInteger() ? numerator.toString() : numerator + "/" + denominator;
  }
}
