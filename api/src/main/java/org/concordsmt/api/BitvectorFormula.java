package org.concordsmt.api;

import java.math.BigInteger;

/**
 * A formula that stands for a vector of bits. Its methods are short forms of those of {@link
 * BitvectorFormulaManager}. A Java number becomes a literal of the same width, and must fit it,
 * signed or unsigned.
 */
public interface BitvectorFormula extends Formula {
  @Override
  Sort<BitvectorFormula> sort();

  /** Returns the number of bits. */
  default int width() {
    return sort().width();
  }

  /**
   * States that both are equal.
   *
   * @throws SortMismatchException if the widths differ
   */
  default BooleanFormula eq(BitvectorFormula other) {
    return Infix.FORMULAS.equal(this, other);
  }

  /**
   * States that both are equal.
   *
   * @throws InvalidArgumentException if the number fits the width neither signed nor unsigned
   */
  default BooleanFormula eq(long other) {
    return eq(Infix.BITVECTORS.makeBitvector(width(), other));
  }

  /**
   * States that this equals a number of any size, such as one from a model.
   *
   * @throws InvalidArgumentException if the number fits the width neither signed nor unsigned
   */
  default BooleanFormula eq(BigInteger other) {
    return eq(Infix.BITVECTORS.makeBitvector(width(), other));
  }

  /**
   * States that both differ.
   *
   * @throws SortMismatchException if the widths differ
   */
  default BooleanFormula ne(BitvectorFormula other) {
    return eq(other).not();
  }

  /**
   * States that both differ.
   *
   * @throws InvalidArgumentException if the number fits the width neither signed nor unsigned
   */
  default BooleanFormula ne(long other) {
    return eq(other).not();
  }

  /**
   * States that this differs from a number of any size.
   *
   * @throws InvalidArgumentException if the number fits the width neither signed nor unsigned
   */
  default BooleanFormula ne(BigInteger other) {
    return eq(other).not();
  }

  /**
   * Returns the sum, which wraps around.
   *
   * @throws SortMismatchException if the widths differ
   */
  default BitvectorFormula plus(BitvectorFormula other) {
    return Infix.BITVECTORS.add(this, other);
  }

  /**
   * Returns the sum, which wraps around.
   *
   * @throws InvalidArgumentException if the number fits the width neither signed nor unsigned
   */
  default BitvectorFormula plus(long other) {
    return plus(Infix.BITVECTORS.makeBitvector(width(), other));
  }

  /**
   * Returns the difference, which wraps around.
   *
   * @throws SortMismatchException if the widths differ
   */
  default BitvectorFormula minus(BitvectorFormula other) {
    return Infix.BITVECTORS.subtract(this, other);
  }

  /**
   * Returns the difference, which wraps around.
   *
   * @throws InvalidArgumentException if the number fits the width neither signed nor unsigned
   */
  default BitvectorFormula minus(long other) {
    return minus(Infix.BITVECTORS.makeBitvector(width(), other));
  }

  /**
   * Returns the product, which wraps around.
   *
   * @throws SortMismatchException if the widths differ
   */
  default BitvectorFormula times(BitvectorFormula other) {
    return Infix.BITVECTORS.multiply(this, other);
  }

  /**
   * Returns the product, which wraps around.
   *
   * @throws InvalidArgumentException if the number fits the width neither signed nor unsigned
   */
  default BitvectorFormula times(long other) {
    return times(Infix.BITVECTORS.makeBitvector(width(), other));
  }

  /**
   * Returns the unsigned quotient.
   *
   * @throws SortMismatchException if the widths differ
   */
  default BitvectorFormula udiv(BitvectorFormula other) {
    return Infix.BITVECTORS.unsignedDivide(this, other);
  }

  /**
   * Returns the unsigned quotient.
   *
   * @throws InvalidArgumentException if the number fits the width neither signed nor unsigned
   */
  default BitvectorFormula udiv(long other) {
    return udiv(Infix.BITVECTORS.makeBitvector(width(), other));
  }

  /**
   * Returns the unsigned remainder.
   *
   * @throws SortMismatchException if the widths differ
   */
  default BitvectorFormula urem(BitvectorFormula other) {
    return Infix.BITVECTORS.unsignedRemainder(this, other);
  }

  /**
   * Returns the unsigned remainder.
   *
   * @throws InvalidArgumentException if the number fits the width neither signed nor unsigned
   */
  default BitvectorFormula urem(long other) {
    return urem(Infix.BITVECTORS.makeBitvector(width(), other));
  }

  /**
   * Returns the signed quotient, rounded to zero.
   *
   * @throws SortMismatchException if the widths differ
   */
  default BitvectorFormula sdiv(BitvectorFormula other) {
    return Infix.BITVECTORS.signedDivide(this, other);
  }

  /**
   * Returns the signed quotient, rounded to zero.
   *
   * @throws InvalidArgumentException if the number fits the width neither signed nor unsigned
   */
  default BitvectorFormula sdiv(long other) {
    return sdiv(Infix.BITVECTORS.makeBitvector(width(), other));
  }

  /**
   * Returns the signed remainder, with the sign of this.
   *
   * @throws SortMismatchException if the widths differ
   */
  default BitvectorFormula srem(BitvectorFormula other) {
    return Infix.BITVECTORS.signedRemainder(this, other);
  }

  /**
   * Returns the signed remainder, with the sign of this.
   *
   * @throws InvalidArgumentException if the number fits the width neither signed nor unsigned
   */
  default BitvectorFormula srem(long other) {
    return srem(Infix.BITVECTORS.makeBitvector(width(), other));
  }

  /**
   * Returns the bitwise conjunction.
   *
   * @throws SortMismatchException if the widths differ
   */
  default BitvectorFormula and(BitvectorFormula other) {
    return Infix.BITVECTORS.and(this, other);
  }

  /**
   * Returns the bitwise conjunction.
   *
   * @throws InvalidArgumentException if the number fits the width neither signed nor unsigned
   */
  default BitvectorFormula and(long other) {
    return and(Infix.BITVECTORS.makeBitvector(width(), other));
  }

  /**
   * Returns the bitwise disjunction.
   *
   * @throws SortMismatchException if the widths differ
   */
  default BitvectorFormula or(BitvectorFormula other) {
    return Infix.BITVECTORS.or(this, other);
  }

  /**
   * Returns the bitwise disjunction.
   *
   * @throws InvalidArgumentException if the number fits the width neither signed nor unsigned
   */
  default BitvectorFormula or(long other) {
    return or(Infix.BITVECTORS.makeBitvector(width(), other));
  }

  /**
   * Returns the bitwise exclusive or.
   *
   * @throws SortMismatchException if the widths differ
   */
  default BitvectorFormula xor(BitvectorFormula other) {
    return Infix.BITVECTORS.xor(this, other);
  }

  /**
   * Returns the bitwise exclusive or.
   *
   * @throws InvalidArgumentException if the number fits the width neither signed nor unsigned
   */
  default BitvectorFormula xor(long other) {
    return xor(Infix.BITVECTORS.makeBitvector(width(), other));
  }

  /**
   * Shifts to the left.
   *
   * @throws SortMismatchException if the widths differ
   */
  default BitvectorFormula shl(BitvectorFormula other) {
    return Infix.BITVECTORS.shiftLeft(this, other);
  }

  /**
   * Shifts to the left.
   *
   * @throws InvalidArgumentException if the number fits the width neither signed nor unsigned
   */
  default BitvectorFormula shl(long other) {
    return shl(Infix.BITVECTORS.makeBitvector(width(), other));
  }

  /**
   * Shifts zeros in from the left.
   *
   * @throws SortMismatchException if the widths differ
   */
  default BitvectorFormula lshr(BitvectorFormula other) {
    return Infix.BITVECTORS.logicalShiftRight(this, other);
  }

  /**
   * Shifts zeros in from the left.
   *
   * @throws InvalidArgumentException if the number fits the width neither signed nor unsigned
   */
  default BitvectorFormula lshr(long other) {
    return lshr(Infix.BITVECTORS.makeBitvector(width(), other));
  }

  /**
   * Shifts copies of the sign bit in from the left.
   *
   * @throws SortMismatchException if the widths differ
   */
  default BitvectorFormula ashr(BitvectorFormula other) {
    return Infix.BITVECTORS.arithmeticShiftRight(this, other);
  }

  /**
   * Shifts copies of the sign bit in from the left.
   *
   * @throws InvalidArgumentException if the number fits the width neither signed nor unsigned
   */
  default BitvectorFormula ashr(long other) {
    return ashr(Infix.BITVECTORS.makeBitvector(width(), other));
  }

  /**
   * States that {@code this < other}, unsigned.
   *
   * @throws SortMismatchException if the widths differ
   */
  default BooleanFormula ult(BitvectorFormula other) {
    return Infix.BITVECTORS.unsignedLessThan(this, other);
  }

  /**
   * States that {@code this < other}, unsigned.
   *
   * @throws InvalidArgumentException if the number fits the width neither signed nor unsigned
   */
  default BooleanFormula ult(long other) {
    return ult(Infix.BITVECTORS.makeBitvector(width(), other));
  }

  /**
   * States that {@code this <= other}, unsigned.
   *
   * @throws SortMismatchException if the widths differ
   */
  default BooleanFormula ule(BitvectorFormula other) {
    return Infix.BITVECTORS.unsignedLessOrEquals(this, other);
  }

  /**
   * States that {@code this <= other}, unsigned.
   *
   * @throws InvalidArgumentException if the number fits the width neither signed nor unsigned
   */
  default BooleanFormula ule(long other) {
    return ule(Infix.BITVECTORS.makeBitvector(width(), other));
  }

  /**
   * States that {@code this > other}, unsigned.
   *
   * @throws SortMismatchException if the widths differ
   */
  default BooleanFormula ugt(BitvectorFormula other) {
    return Infix.BITVECTORS.unsignedGreaterThan(this, other);
  }

  /**
   * States that {@code this > other}, unsigned.
   *
   * @throws InvalidArgumentException if the number fits the width neither signed nor unsigned
   */
  default BooleanFormula ugt(long other) {
    return ugt(Infix.BITVECTORS.makeBitvector(width(), other));
  }

  /**
   * States that {@code this >= other}, unsigned.
   *
   * @throws SortMismatchException if the widths differ
   */
  default BooleanFormula uge(BitvectorFormula other) {
    return Infix.BITVECTORS.unsignedGreaterOrEquals(this, other);
  }

  /**
   * States that {@code this >= other}, unsigned.
   *
   * @throws InvalidArgumentException if the number fits the width neither signed nor unsigned
   */
  default BooleanFormula uge(long other) {
    return uge(Infix.BITVECTORS.makeBitvector(width(), other));
  }

  /**
   * States that {@code this < other}, signed.
   *
   * @throws SortMismatchException if the widths differ
   */
  default BooleanFormula slt(BitvectorFormula other) {
    return Infix.BITVECTORS.signedLessThan(this, other);
  }

  /**
   * States that {@code this < other}, signed.
   *
   * @throws InvalidArgumentException if the number fits the width neither signed nor unsigned
   */
  default BooleanFormula slt(long other) {
    return slt(Infix.BITVECTORS.makeBitvector(width(), other));
  }

  /**
   * States that {@code this <= other}, signed.
   *
   * @throws SortMismatchException if the widths differ
   */
  default BooleanFormula sle(BitvectorFormula other) {
    return Infix.BITVECTORS.signedLessOrEquals(this, other);
  }

  /**
   * States that {@code this <= other}, signed.
   *
   * @throws InvalidArgumentException if the number fits the width neither signed nor unsigned
   */
  default BooleanFormula sle(long other) {
    return sle(Infix.BITVECTORS.makeBitvector(width(), other));
  }

  /**
   * States that {@code this > other}, signed.
   *
   * @throws SortMismatchException if the widths differ
   */
  default BooleanFormula sgt(BitvectorFormula other) {
    return Infix.BITVECTORS.signedGreaterThan(this, other);
  }

  /**
   * States that {@code this > other}, signed.
   *
   * @throws InvalidArgumentException if the number fits the width neither signed nor unsigned
   */
  default BooleanFormula sgt(long other) {
    return sgt(Infix.BITVECTORS.makeBitvector(width(), other));
  }

  /**
   * States that {@code this >= other}, signed.
   *
   * @throws SortMismatchException if the widths differ
   */
  default BooleanFormula sge(BitvectorFormula other) {
    return Infix.BITVECTORS.signedGreaterOrEquals(this, other);
  }

  /**
   * States that {@code this >= other}, signed.
   *
   * @throws InvalidArgumentException if the number fits the width neither signed nor unsigned
   */
  default BooleanFormula sge(long other) {
    return sge(Infix.BITVECTORS.makeBitvector(width(), other));
  }

  /** Flips each bit. */
  default BitvectorFormula not() {
    return Infix.BITVECTORS.not(this);
  }

  /** Returns the two's complement. */
  default BitvectorFormula negate() {
    return Infix.BITVECTORS.negate(this);
  }

  /**
   * Appends less significant bits.
   *
   * @throws LimitExceededException if the result would be wider than 2<sup>24</sup> bits
   */
  default BitvectorFormula concat(BitvectorFormula low) {
    return Infix.BITVECTORS.concat(this, low);
  }

  /**
   * Returns the bits from {@code high} down to {@code low}, both included.
   *
   * @throws InvalidArgumentException unless {@code 0 <= low <= high < width}
   */
  default BitvectorFormula extract(int high, int low) {
    return Infix.BITVECTORS.extract(this, high, low);
  }

  /**
   * Widens by zeros.
   *
   * @throws InvalidArgumentException if {@code extraBits} is negative
   * @throws LimitExceededException if the result would be wider than 2<sup>24</sup> bits
   */
  default BitvectorFormula zeroExtend(int extraBits) {
    return Infix.BITVECTORS.zeroExtend(this, extraBits);
  }

  /**
   * Widens by copies of the sign bit.
   *
   * @throws InvalidArgumentException if {@code extraBits} is negative
   * @throws LimitExceededException if the result would be wider than 2<sup>24</sup> bits
   */
  default BitvectorFormula signExtend(int extraBits) {
    return Infix.BITVECTORS.signExtend(this, extraBits);
  }

  /** The same as {@link #negate()}, under the name that gives Kotlin {@code -x}. */
  default BitvectorFormula unaryMinus() {
    return negate();
  }
}
