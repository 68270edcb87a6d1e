package org.concordsmt.api;

/**
 * A formula that stands for an IEEE 754 number. Its methods are short forms of those of {@link
 * FloatingPointFormulaManager}, and round to nearest, ties to even. A Java number becomes the
 * nearest literal of the same format.
 */
public interface FloatingPointFormula extends Formula {
  @Override
  Sort<FloatingPointFormula> sort();

  /**
   * States that both are identical: NaN equals itself, and the two zeros differ.
   *
   * @throws SortMismatchException if the formats differ
   */
  default BooleanFormula eq(FloatingPointFormula other) {
    return Infix.FLOATS.equal(this, other);
  }

  /** States that both are identical: NaN equals itself, and the two zeros differ. */
  default BooleanFormula eq(double other) {
    return eq(Infix.floatLike(this, other));
  }

  /**
   * States that both are not identical.
   *
   * @throws SortMismatchException if the formats differ
   */
  default BooleanFormula ne(FloatingPointFormula other) {
    return eq(other).not();
  }

  /** States that both are not identical. */
  default BooleanFormula ne(double other) {
    return eq(other).not();
  }

  /**
   * States Java's {@code ==}: false of NaN, true of opposite zeros.
   *
   * @throws SortMismatchException if the formats differ
   */
  default BooleanFormula fpEq(FloatingPointFormula other) {
    return Infix.FLOATS.equalWithFPSemantics(this, other);
  }

  /** States Java's {@code ==}: false of NaN, true of opposite zeros. */
  default BooleanFormula fpEq(double other) {
    return fpEq(Infix.floatLike(this, other));
  }

  /**
   * Returns the sum.
   *
   * @throws SortMismatchException if the formats differ
   */
  default FloatingPointFormula plus(FloatingPointFormula other) {
    return Infix.FLOATS.add(this, other);
  }

  /** Returns the sum. */
  default FloatingPointFormula plus(double other) {
    return plus(Infix.floatLike(this, other));
  }

  /**
   * Returns the difference.
   *
   * @throws SortMismatchException if the formats differ
   */
  default FloatingPointFormula minus(FloatingPointFormula other) {
    return Infix.FLOATS.subtract(this, other);
  }

  /** Returns the difference. */
  default FloatingPointFormula minus(double other) {
    return minus(Infix.floatLike(this, other));
  }

  /**
   * Returns the product.
   *
   * @throws SortMismatchException if the formats differ
   */
  default FloatingPointFormula times(FloatingPointFormula other) {
    return Infix.FLOATS.multiply(this, other);
  }

  /** Returns the product. */
  default FloatingPointFormula times(double other) {
    return times(Infix.floatLike(this, other));
  }

  /**
   * Returns the quotient.
   *
   * @throws SortMismatchException if the formats differ
   */
  default FloatingPointFormula dividedBy(FloatingPointFormula other) {
    return Infix.FLOATS.divide(this, other);
  }

  /** Returns the quotient. */
  default FloatingPointFormula dividedBy(double other) {
    return dividedBy(Infix.floatLike(this, other));
  }

  /**
   * States that {@code this < other}; false of NaN.
   *
   * @throws SortMismatchException if the formats differ
   */
  default BooleanFormula lt(FloatingPointFormula other) {
    return Infix.FLOATS.lessThan(this, other);
  }

  /** States that {@code this < other}; false of NaN. */
  default BooleanFormula lt(double other) {
    return lt(Infix.floatLike(this, other));
  }

  /**
   * States that {@code this <= other}; false of NaN.
   *
   * @throws SortMismatchException if the formats differ
   */
  default BooleanFormula le(FloatingPointFormula other) {
    return Infix.FLOATS.lessOrEquals(this, other);
  }

  /** States that {@code this <= other}; false of NaN. */
  default BooleanFormula le(double other) {
    return le(Infix.floatLike(this, other));
  }

  /**
   * States that {@code this > other}; false of NaN.
   *
   * @throws SortMismatchException if the formats differ
   */
  default BooleanFormula gt(FloatingPointFormula other) {
    return Infix.FLOATS.greaterThan(this, other);
  }

  /** States that {@code this > other}; false of NaN. */
  default BooleanFormula gt(double other) {
    return gt(Infix.floatLike(this, other));
  }

  /**
   * States that {@code this >= other}; false of NaN.
   *
   * @throws SortMismatchException if the formats differ
   */
  default BooleanFormula ge(FloatingPointFormula other) {
    return Infix.FLOATS.greaterOrEquals(this, other);
  }

  /** States that {@code this >= other}; false of NaN. */
  default BooleanFormula ge(double other) {
    return ge(Infix.floatLike(this, other));
  }

  /** Flips the sign. */
  default FloatingPointFormula negate() {
    return Infix.FLOATS.negate(this);
  }

  /** The same as {@link #negate()}, under the name that gives Kotlin {@code -x}. */
  default FloatingPointFormula unaryMinus() {
    return negate();
  }
}
