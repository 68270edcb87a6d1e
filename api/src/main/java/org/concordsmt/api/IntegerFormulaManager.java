package org.concordsmt.api;

import java.math.BigInteger;
import java.util.Collection;

/** Builds arithmetic over the mathematical integers, linear or not. */
public interface IntegerFormulaManager extends TheoryManager<IntegerFormula> {
  /** Returns the variable with this name. */
  IntegerFormula makeVariable(String name);

  /** Returns a literal. */
  IntegerFormula makeNumber(long value);

  /** Returns a literal. */
  IntegerFormula makeNumber(BigInteger value);

  /**
   * Returns the literal of decimal digits, which a sign may precede.
   *
   * @throws InvalidArgumentException if the digits are malformed
   */
  IntegerFormula makeNumber(String digits);

  /**
   * Returns the literal of digits in a base from 2 to 36, which a sign may precede.
   *
   * @throws InvalidArgumentException if the radix is out of range, or the digits are malformed
   */
  IntegerFormula makeNumber(String digits, int radix);

  /** Returns the negation; that of a literal is a literal. */
  IntegerFormula negate(IntegerFormula operand);

  /** Returns the sum. */
  IntegerFormula add(IntegerFormula left, IntegerFormula right);

  /** Returns the sum: 0 of no operand, and of one that operand. */
  IntegerFormula sum(Collection<? extends IntegerFormula> operands);

  /** Returns the difference. */
  IntegerFormula subtract(IntegerFormula left, IntegerFormula right);

  /** Returns the product. */
  IntegerFormula multiply(IntegerFormula left, IntegerFormula right);

  /** Returns the product: 1 of no operand, and of one that operand. */
  IntegerFormula product(Collection<? extends IntegerFormula> operands);

  /**
   * Returns the Euclidean quotient: -7 by 2 is -4, unlike in Java. Each model chooses the results
   * of division by zero.
   */
  IntegerFormula divide(IntegerFormula dividend, IntegerFormula divisor);

  /**
   * Returns the Euclidean remainder, which is never negative. It is unspecified for a zero divisor.
   */
  IntegerFormula modulo(IntegerFormula dividend, IntegerFormula divisor);

  /** Returns the absolute value. */
  IntegerFormula abs(IntegerFormula operand);

  /** Returns the power. It is unspecified for a negative exponent, and for zero to the zero. */
  IntegerFormula power(IntegerFormula base, IntegerFormula exponent);

  /** Returns the smaller operand, as a choice. */
  IntegerFormula min(IntegerFormula left, IntegerFormula right);

  /**
   * Returns the smallest of at least one operand.
   *
   * @throws InvalidArgumentException if there is no operand
   */
  IntegerFormula min(Collection<? extends IntegerFormula> operands);

  /** Returns the greater operand, as a choice. */
  IntegerFormula max(IntegerFormula left, IntegerFormula right);

  /**
   * Returns the greatest of at least one operand.
   *
   * @throws InvalidArgumentException if there is no operand
   */
  IntegerFormula max(Collection<? extends IntegerFormula> operands);

  /** States that {@code left < right}. */
  BooleanFormula lessThan(IntegerFormula left, IntegerFormula right);

  /** States that {@code left <= right}. */
  BooleanFormula lessOrEquals(IntegerFormula left, IntegerFormula right);

  /** States that {@code left > right}. */
  BooleanFormula greaterThan(IntegerFormula left, IntegerFormula right);

  /** States that {@code left >= right}. */
  BooleanFormula greaterOrEquals(IntegerFormula left, IntegerFormula right);

  /**
   * States that a positive {@code divisor} divides the operand.
   *
   * @throws InvalidArgumentException if the divisor is not positive
   */
  BooleanFormula isDivisible(IntegerFormula operand, int divisor);

  /**
   * States that two integers leave the same remainder by a positive modulus.
   *
   * @throws InvalidArgumentException if the modulus is not positive
   */
  BooleanFormula modularCongruence(IntegerFormula left, IntegerFormula right, long modulus);

  /** Returns the same number as a real. */
  RealFormula toReal(IntegerFormula operand);

  /**
   * Returns the conjunction of the low {@code width} bits of both operands, as a number that is not
   * negative.
   *
   * @throws InvalidArgumentException if the width is not positive
   */
  IntegerFormula bitwiseAnd(int width, IntegerFormula left, IntegerFormula right);

  /** Returns two to the exponent; 0 for a negative one. */
  IntegerFormula powerOfTwo(IntegerFormula exponent);

  /** Returns the floor of the binary logarithm; 0 for an operand below 1. */
  IntegerFormula log2(IntegerFormula operand);
}
