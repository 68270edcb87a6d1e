package org.concordsmt.api;

/**
 * A formula that stands for a mathematical integer. Its methods are short forms of those of {@link
 * IntegerFormulaManager}.
 */
public interface IntegerFormula extends NumeralFormula {
  @Override
  Sort<IntegerFormula> sort();

  /** Returns the sum. */
  default IntegerFormula plus(IntegerFormula other) {
    return Infix.INTEGERS.add(this, other);
  }

  /** Returns the sum. */
  default IntegerFormula plus(long other) {
    return plus(Infix.INTEGERS.makeNumber(other));
  }

  /** Returns the sum, as a real. */
  default RealFormula plus(RealFormula other) {
    return Infix.REALS.add(this, other);
  }

  /** Returns the difference. */
  default IntegerFormula minus(IntegerFormula other) {
    return Infix.INTEGERS.subtract(this, other);
  }

  /** Returns the difference. */
  default IntegerFormula minus(long other) {
    return minus(Infix.INTEGERS.makeNumber(other));
  }

  /** Returns the difference, as a real. */
  default RealFormula minus(RealFormula other) {
    return Infix.REALS.subtract(this, other);
  }

  /** Returns the product. */
  default IntegerFormula times(IntegerFormula other) {
    return Infix.INTEGERS.multiply(this, other);
  }

  /** Returns the product. */
  default IntegerFormula times(long other) {
    return times(Infix.INTEGERS.makeNumber(other));
  }

  /** Returns the product, as a real. */
  default RealFormula times(RealFormula other) {
    return Infix.REALS.multiply(this, other);
  }

  /** Returns the Euclidean quotient: -7 by 2 is -4. */
  default IntegerFormula div(IntegerFormula other) {
    return Infix.INTEGERS.divide(this, other);
  }

  /** Returns the Euclidean quotient: -7 by 2 is -4. */
  default IntegerFormula div(long other) {
    return div(Infix.INTEGERS.makeNumber(other));
  }

  /** Returns the Euclidean remainder, which is never negative. */
  default IntegerFormula mod(IntegerFormula other) {
    return Infix.INTEGERS.modulo(this, other);
  }

  /** Returns the Euclidean remainder, which is never negative. */
  default IntegerFormula mod(long other) {
    return mod(Infix.INTEGERS.makeNumber(other));
  }

  /** Returns the negation. */
  default IntegerFormula negate() {
    return Infix.INTEGERS.negate(this);
  }

  /** Returns the same number as a real. */
  default RealFormula toReal() {
    return Infix.INTEGERS.toReal(this);
  }

  /** The same as {@link #negate()}, under the name that gives Kotlin {@code -x}. */
  default IntegerFormula unaryMinus() {
    return negate();
  }
}
