package org.concordsmt.api;

/**
 * A formula that stands for a real number. Its methods are short forms of those of {@link
 * RealFormulaManager}.
 */
public interface RealFormula extends NumeralFormula {
  @Override
  Sort<RealFormula> sort();

  /** Returns the sum. */
  default RealFormula plus(NumeralFormula other) {
    return Infix.REALS.add(this, other);
  }

  /** Returns the sum. */
  default RealFormula plus(long other) {
    return plus(Infix.REALS.makeNumber(other));
  }

  /**
   * Returns the sum with a decimal: 0.1 is 1/10.
   *
   * @throws InvalidArgumentException if the number is NaN or infinite
   */
  default RealFormula plus(double other) {
    return plus(Infix.REALS.makeNumber(other));
  }

  /** Returns the difference. */
  default RealFormula minus(NumeralFormula other) {
    return Infix.REALS.subtract(this, other);
  }

  /** Returns the difference. */
  default RealFormula minus(long other) {
    return minus(Infix.REALS.makeNumber(other));
  }

  /**
   * Returns the difference with a decimal: 0.1 is 1/10.
   *
   * @throws InvalidArgumentException if the number is NaN or infinite
   */
  default RealFormula minus(double other) {
    return minus(Infix.REALS.makeNumber(other));
  }

  /** Returns the product. */
  default RealFormula times(NumeralFormula other) {
    return Infix.REALS.multiply(this, other);
  }

  /** Returns the product. */
  default RealFormula times(long other) {
    return times(Infix.REALS.makeNumber(other));
  }

  /**
   * Returns the product with a decimal: 0.1 is 1/10.
   *
   * @throws InvalidArgumentException if the number is NaN or infinite
   */
  default RealFormula times(double other) {
    return times(Infix.REALS.makeNumber(other));
  }

  /**
   * Returns the quotient by a decimal.
   *
   * @throws InvalidArgumentException if the number is NaN or infinite
   */
  default RealFormula dividedBy(double divisor) {
    return dividedBy(Infix.REALS.makeNumber(divisor));
  }

  /**
   * States that {@code this == other}, read as a decimal.
   *
   * @throws InvalidArgumentException if the number is NaN or infinite
   */
  default BooleanFormula eq(double other) {
    return eq(Infix.REALS.makeNumber(other));
  }

  /**
   * States that {@code this < other}, read as a decimal.
   *
   * @throws InvalidArgumentException if the number is NaN or infinite
   */
  default BooleanFormula lt(double other) {
    return lt(Infix.REALS.makeNumber(other));
  }

  /**
   * States that {@code this <= other}, read as a decimal.
   *
   * @throws InvalidArgumentException if the number is NaN or infinite
   */
  default BooleanFormula le(double other) {
    return le(Infix.REALS.makeNumber(other));
  }

  /**
   * States that {@code this > other}, read as a decimal.
   *
   * @throws InvalidArgumentException if the number is NaN or infinite
   */
  default BooleanFormula gt(double other) {
    return gt(Infix.REALS.makeNumber(other));
  }

  /**
   * States that {@code this >= other}, read as a decimal.
   *
   * @throws InvalidArgumentException if the number is NaN or infinite
   */
  default BooleanFormula ge(double other) {
    return ge(Infix.REALS.makeNumber(other));
  }

  /**
   * States that this differs from a decimal.
   *
   * @throws InvalidArgumentException if the number is NaN or infinite
   */
  default BooleanFormula ne(double other) {
    return eq(other).not();
  }

  /** Returns the negation. */
  default RealFormula negate() {
    return Infix.REALS.negate(this);
  }

  /** The same as {@link #negate()}, under the name that gives Kotlin {@code -x}. */
  default RealFormula unaryMinus() {
    return negate();
  }
}
