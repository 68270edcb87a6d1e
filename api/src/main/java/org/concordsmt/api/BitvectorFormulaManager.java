package org.concordsmt.api;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;

/**
 * Builds operations on bit-vectors, which wrap around. Operands have one width unless a method says
 * otherwise. A vector has no sign: the name of each method says how it reads the bits.
 */
public interface BitvectorFormulaManager extends TheoryManager<BitvectorFormula> {
  /**
   * Returns the variable with this width and name.
   *
   * @throws InvalidArgumentException if the width is not positive
   * @throws LimitExceededException if the width is above 2<sup>24</sup>
   */
  BitvectorFormula makeVariable(int width, String name);

  /**
   * Returns a literal; a negative value is written in two's complement.
   *
   * @throws InvalidArgumentException if the width is not positive, or the value fits it neither
   *     signed nor unsigned
   * @throws LimitExceededException if the width is above 2<sup>24</sup>
   */
  BitvectorFormula makeBitvector(int width, long value);

  /**
   * Returns a literal, as {@link #makeBitvector(int, long)} does.
   *
   * @throws InvalidArgumentException if the width is not positive, or the value fits it neither
   *     signed nor unsigned
   * @throws LimitExceededException if the width is above 2<sup>24</sup>
   */
  BitvectorFormula makeBitvector(int width, BigInteger value);

  /**
   * Returns the literal of digits in a base from 2 to 36, which a sign may precede.
   *
   * @throws InvalidArgumentException if the width is not positive, the radix is out of range, the
   *     digits are malformed, or their value fits the width neither signed nor unsigned
   * @throws LimitExceededException if the width is above 2<sup>24</sup>
   */
  BitvectorFormula makeBitvector(int width, String digits, int radix);

  /**
   * Returns the low {@code width} bits of an integer in two's complement.
   *
   * @throws InvalidArgumentException if the width is not positive
   * @throws LimitExceededException if the width is above 2<sup>24</sup>
   */
  BitvectorFormula makeBitvector(int width, IntegerFormula value);

  /**
   * Returns the literal with no bit set.
   *
   * @throws InvalidArgumentException if the width is not positive
   * @throws LimitExceededException if the width is above 2<sup>24</sup>
   */
  BitvectorFormula makeZero(int width);

  /**
   * Returns the literal with all bits set: -1, or the greatest unsigned value.
   *
   * @throws InvalidArgumentException if the width is not positive
   * @throws LimitExceededException if the width is above 2<sup>24</sup>
   */
  BitvectorFormula makeOnes(int width);

  /**
   * Returns the least signed value.
   *
   * @throws InvalidArgumentException if the width is not positive
   * @throws LimitExceededException if the width is above 2<sup>24</sup>
   */
  BitvectorFormula makeMinSigned(int width);

  /**
   * Returns the greatest signed value.
   *
   * @throws InvalidArgumentException if the width is not positive
   * @throws LimitExceededException if the width is above 2<sup>24</sup>
   */
  BitvectorFormula makeMaxSigned(int width);

  /** Returns the unsigned value. */
  IntegerFormula toUnsignedInteger(BitvectorFormula operand);

  /** Returns the value in two's complement. */
  IntegerFormula toSignedInteger(BitvectorFormula operand);

  /** Returns the two's complement. */
  BitvectorFormula negate(BitvectorFormula operand);

  /**
   * Returns the sum.
   *
   * @throws SortMismatchException if the widths differ
   */
  BitvectorFormula add(BitvectorFormula left, BitvectorFormula right);

  /**
   * Returns the sum of operands of this width: 0 of none.
   *
   * @throws SortMismatchException if an operand has another width
   * @throws InvalidArgumentException if the width is not positive
   * @throws LimitExceededException if the width is above 2<sup>24</sup>
   */
  BitvectorFormula sum(int width, Collection<? extends BitvectorFormula> operands);

  /**
   * Returns the difference.
   *
   * @throws SortMismatchException if the widths differ
   */
  BitvectorFormula subtract(BitvectorFormula left, BitvectorFormula right);

  /**
   * Returns the low half of the product.
   *
   * @throws SortMismatchException if the widths differ
   */
  BitvectorFormula multiply(BitvectorFormula left, BitvectorFormula right);

  /**
   * Returns the quotient; all ones for a zero divisor.
   *
   * @throws SortMismatchException if the widths differ
   */
  BitvectorFormula unsignedDivide(BitvectorFormula dividend, BitvectorFormula divisor);

  /**
   * Returns the remainder; the dividend for a zero divisor.
   *
   * @throws SortMismatchException if the widths differ
   */
  BitvectorFormula unsignedRemainder(BitvectorFormula dividend, BitvectorFormula divisor);

  /**
   * Returns the quotient rounded to zero, as in Java. A zero divisor gives 1 for a negative
   * dividend, otherwise -1.
   *
   * @throws SortMismatchException if the widths differ
   */
  BitvectorFormula signedDivide(BitvectorFormula dividend, BitvectorFormula divisor);

  /**
   * Returns the remainder with the dividend's sign, as in Java; the dividend for a zero divisor.
   *
   * @throws SortMismatchException if the widths differ
   */
  BitvectorFormula signedRemainder(BitvectorFormula dividend, BitvectorFormula divisor);

  /**
   * Returns the remainder with the divisor's sign; the dividend for a zero divisor.
   *
   * @throws SortMismatchException if the widths differ
   */
  BitvectorFormula signedModulo(BitvectorFormula dividend, BitvectorFormula divisor);

  /**
   * Returns the smaller operand, as a choice.
   *
   * @throws SortMismatchException if the widths differ
   */
  BitvectorFormula unsignedMin(BitvectorFormula left, BitvectorFormula right);

  /**
   * Returns the greater operand, as a choice.
   *
   * @throws SortMismatchException if the widths differ
   */
  BitvectorFormula unsignedMax(BitvectorFormula left, BitvectorFormula right);

  /**
   * Returns the smaller operand, as a choice.
   *
   * @throws SortMismatchException if the widths differ
   */
  BitvectorFormula signedMin(BitvectorFormula left, BitvectorFormula right);

  /**
   * Returns the greater operand, as a choice.
   *
   * @throws SortMismatchException if the widths differ
   */
  BitvectorFormula signedMax(BitvectorFormula left, BitvectorFormula right);

  /** Flips each bit. */
  BitvectorFormula not(BitvectorFormula operand);

  /**
   * Returns the bitwise conjunction.
   *
   * @throws SortMismatchException if the widths differ
   */
  BitvectorFormula and(BitvectorFormula left, BitvectorFormula right);

  /**
   * Returns the bitwise disjunction.
   *
   * @throws SortMismatchException if the widths differ
   */
  BitvectorFormula or(BitvectorFormula left, BitvectorFormula right);

  /**
   * Returns the bitwise exclusive or.
   *
   * @throws SortMismatchException if the widths differ
   */
  BitvectorFormula xor(BitvectorFormula left, BitvectorFormula right);

  /**
   * Returns the flipped conjunction.
   *
   * @throws SortMismatchException if the widths differ
   */
  BitvectorFormula nand(BitvectorFormula left, BitvectorFormula right);

  /**
   * Returns the flipped disjunction.
   *
   * @throws SortMismatchException if the widths differ
   */
  BitvectorFormula nor(BitvectorFormula left, BitvectorFormula right);

  /**
   * Returns the flipped exclusive or.
   *
   * @throws SortMismatchException if the widths differ
   */
  BitvectorFormula xnor(BitvectorFormula left, BitvectorFormula right);

  /** Returns one bit, set if all bits are. */
  BitvectorFormula reduceAnd(BitvectorFormula operand);

  /** Returns one bit, set if any bit is. */
  BitvectorFormula reduceOr(BitvectorFormula operand);

  /** Returns one bit, set if an odd number of bits are. */
  BitvectorFormula reduceXor(BitvectorFormula operand);

  /**
   * Returns one bit, set if the operands are equal: SMT-LIB's {@code bvcomp}.
   *
   * @throws SortMismatchException if the widths differ
   */
  BitvectorFormula equalityBit(BitvectorFormula left, BitvectorFormula right);

  /**
   * Shifts zeros in. Unlike in Java, a distance of the width or more gives zero.
   *
   * @throws SortMismatchException if the widths differ
   */
  BitvectorFormula shiftLeft(BitvectorFormula operand, BitvectorFormula distance);

  /**
   * Shifts zeros in; a distance of the width or more gives zero.
   *
   * @throws SortMismatchException if the widths differ
   */
  BitvectorFormula logicalShiftRight(BitvectorFormula operand, BitvectorFormula distance);

  /**
   * Shifts copies of the sign bit in; the distance is unsigned.
   *
   * @throws SortMismatchException if the widths differ
   */
  BitvectorFormula arithmeticShiftRight(BitvectorFormula operand, BitvectorFormula distance);

  /**
   * Rotates by a distance that is not negative, modulo the width.
   *
   * @throws InvalidArgumentException if the distance is negative
   */
  BitvectorFormula rotateLeft(BitvectorFormula operand, int distance);

  /**
   * Rotates by an unsigned distance, modulo the width.
   *
   * @throws SortMismatchException if the widths differ
   */
  BitvectorFormula rotateLeft(BitvectorFormula operand, BitvectorFormula distance);

  /**
   * Rotates by a distance that is not negative, modulo the width.
   *
   * @throws InvalidArgumentException if the distance is negative
   */
  BitvectorFormula rotateRight(BitvectorFormula operand, int distance);

  /**
   * Rotates by an unsigned distance, modulo the width.
   *
   * @throws SortMismatchException if the widths differ
   */
  BitvectorFormula rotateRight(BitvectorFormula operand, BitvectorFormula distance);

  /**
   * Joins two vectors of any widths.
   *
   * @throws LimitExceededException if the result would be wider than 2<sup>24</sup> bits
   */
  BitvectorFormula concat(BitvectorFormula high, BitvectorFormula low);

  /**
   * Joins at least one vector, the most significant first.
   *
   * @throws InvalidArgumentException if the list is empty
   * @throws LimitExceededException if the result would be wider than 2<sup>24</sup> bits
   */
  BitvectorFormula concat(List<? extends BitvectorFormula> parts);

  /**
   * Returns the bits from {@code high} down to {@code low}, both included. Bit 0 is the least
   * significant.
   *
   * @throws InvalidArgumentException unless {@code 0 <= low <= high < width}
   */
  BitvectorFormula extract(BitvectorFormula operand, int high, int low);

  /**
   * Widens by zeros, which keeps the unsigned value.
   *
   * @throws InvalidArgumentException if {@code extraBits} is negative
   * @throws LimitExceededException if the result would be wider than 2<sup>24</sup> bits
   */
  BitvectorFormula zeroExtend(BitvectorFormula operand, int extraBits);

  /**
   * Widens by copies of the sign bit, which keeps the signed value.
   *
   * @throws InvalidArgumentException if {@code extraBits} is negative
   * @throws LimitExceededException if the result would be wider than 2<sup>24</sup> bits
   */
  BitvectorFormula signExtend(BitvectorFormula operand, int extraBits);

  /**
   * Joins one or more copies.
   *
   * @throws InvalidArgumentException if {@code times} is not positive
   * @throws LimitExceededException if the result would be wider than 2<sup>24</sup> bits
   */
  BitvectorFormula repeat(BitvectorFormula operand, int times);

  /**
   * States that {@code left < right}.
   *
   * @throws SortMismatchException if the widths differ
   */
  BooleanFormula unsignedLessThan(BitvectorFormula left, BitvectorFormula right);

  /**
   * States that {@code left <= right}.
   *
   * @throws SortMismatchException if the widths differ
   */
  BooleanFormula unsignedLessOrEquals(BitvectorFormula left, BitvectorFormula right);

  /**
   * States that {@code left > right}.
   *
   * @throws SortMismatchException if the widths differ
   */
  BooleanFormula unsignedGreaterThan(BitvectorFormula left, BitvectorFormula right);

  /**
   * States that {@code left >= right}.
   *
   * @throws SortMismatchException if the widths differ
   */
  BooleanFormula unsignedGreaterOrEquals(BitvectorFormula left, BitvectorFormula right);

  /**
   * States that {@code left < right}.
   *
   * @throws SortMismatchException if the widths differ
   */
  BooleanFormula signedLessThan(BitvectorFormula left, BitvectorFormula right);

  /**
   * States that {@code left <= right}.
   *
   * @throws SortMismatchException if the widths differ
   */
  BooleanFormula signedLessOrEquals(BitvectorFormula left, BitvectorFormula right);

  /**
   * States that {@code left > right}.
   *
   * @throws SortMismatchException if the widths differ
   */
  BooleanFormula signedGreaterThan(BitvectorFormula left, BitvectorFormula right);

  /**
   * States that {@code left >= right}.
   *
   * @throws SortMismatchException if the widths differ
   */
  BooleanFormula signedGreaterOrEquals(BitvectorFormula left, BitvectorFormula right);

  /** States that the operand is the least signed value, whose negation does not fit. */
  BooleanFormula negateOverflows(BitvectorFormula operand);

  /**
   * States that the exact sum does not fit.
   *
   * @throws SortMismatchException if the widths differ
   */
  BooleanFormula unsignedAddOverflows(BitvectorFormula left, BitvectorFormula right);

  /**
   * States that the exact sum is too great or too small.
   *
   * @throws SortMismatchException if the widths differ
   */
  BooleanFormula signedAddOverflows(BitvectorFormula left, BitvectorFormula right);

  /**
   * States that the exact difference is negative.
   *
   * @throws SortMismatchException if the widths differ
   */
  BooleanFormula unsignedSubtractOverflows(BitvectorFormula left, BitvectorFormula right);

  /**
   * States that the exact difference is too great or too small.
   *
   * @throws SortMismatchException if the widths differ
   */
  BooleanFormula signedSubtractOverflows(BitvectorFormula left, BitvectorFormula right);

  /**
   * States that the exact product does not fit.
   *
   * @throws SortMismatchException if the widths differ
   */
  BooleanFormula unsignedMultiplyOverflows(BitvectorFormula left, BitvectorFormula right);

  /**
   * States that the exact product is too great or too small.
   *
   * @throws SortMismatchException if the widths differ
   */
  BooleanFormula signedMultiplyOverflows(BitvectorFormula left, BitvectorFormula right);

  /**
   * States that the least signed value is divided by -1.
   *
   * @throws SortMismatchException if the widths differ
   */
  BooleanFormula signedDivideOverflows(BitvectorFormula dividend, BitvectorFormula divisor);
}
