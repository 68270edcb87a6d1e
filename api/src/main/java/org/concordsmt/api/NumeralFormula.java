package org.concordsmt.api;

import java.math.BigInteger;

/** A formula that stands for an integer or a real. Where the two meet, the integer is converted. */
public interface NumeralFormula extends Formula {
  @Override
  Sort<? extends NumeralFormula> sort();

  /** States that {@code this == other}. */
  default BooleanFormula eq(NumeralFormula other) {
    return this instanceof IntegerFormula left && other instanceof IntegerFormula right
        ? Infix.INTEGERS.equal(left, right)
        : Infix.REALS.equal(this, other);
  }

  /** States that {@code this == other}. */
  default BooleanFormula eq(long other) {
    return eq(Infix.INTEGERS.makeNumber(other));
  }

  /** States that this equals a number of any size, such as one from a model. */
  default BooleanFormula eq(BigInteger other) {
    return eq(Infix.INTEGERS.makeNumber(other));
  }

  /** States that {@code this < other}. */
  default BooleanFormula lt(NumeralFormula other) {
    return this instanceof IntegerFormula left && other instanceof IntegerFormula right
        ? Infix.INTEGERS.lessThan(left, right)
        : Infix.REALS.lessThan(this, other);
  }

  /** States that {@code this < other}. */
  default BooleanFormula lt(long other) {
    return lt(Infix.INTEGERS.makeNumber(other));
  }

  /** States that {@code this <= other}. */
  default BooleanFormula le(NumeralFormula other) {
    return this instanceof IntegerFormula left && other instanceof IntegerFormula right
        ? Infix.INTEGERS.lessOrEquals(left, right)
        : Infix.REALS.lessOrEquals(this, other);
  }

  /** States that {@code this <= other}. */
  default BooleanFormula le(long other) {
    return le(Infix.INTEGERS.makeNumber(other));
  }

  /** States that {@code this > other}. */
  default BooleanFormula gt(NumeralFormula other) {
    return this instanceof IntegerFormula left && other instanceof IntegerFormula right
        ? Infix.INTEGERS.greaterThan(left, right)
        : Infix.REALS.greaterThan(this, other);
  }

  /** States that {@code this > other}. */
  default BooleanFormula gt(long other) {
    return gt(Infix.INTEGERS.makeNumber(other));
  }

  /** States that {@code this >= other}. */
  default BooleanFormula ge(NumeralFormula other) {
    return this instanceof IntegerFormula left && other instanceof IntegerFormula right
        ? Infix.INTEGERS.greaterOrEquals(left, right)
        : Infix.REALS.greaterOrEquals(this, other);
  }

  /** States that {@code this >= other}. */
  default BooleanFormula ge(long other) {
    return ge(Infix.INTEGERS.makeNumber(other));
  }

  /** States that both differ. */
  default BooleanFormula ne(NumeralFormula other) {
    return eq(other).not();
  }

  /** States that both differ. */
  default BooleanFormula ne(long other) {
    return eq(other).not();
  }

  /** States that this differs from a number of any size. */
  default BooleanFormula ne(BigInteger other) {
    return eq(other).not();
  }

  /** Returns the exact quotient, a real even of two integers. */
  default RealFormula dividedBy(NumeralFormula divisor) {
    return Infix.REALS.divide(this, divisor);
  }

  /** Returns the exact quotient, a real even of two integers. */
  default RealFormula dividedBy(long divisor) {
    return dividedBy(Infix.REALS.makeNumber(divisor));
  }
}
