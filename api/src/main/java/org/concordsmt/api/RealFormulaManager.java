package org.concordsmt.api;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;

/**
 * Builds exact arithmetic over the reals. An integer may stand for any operand and is converted, so
 * the integer 3 divided by 4 is 3/4.
 */
public interface RealFormulaManager extends TheoryManager<NumeralFormula> {
  /** Returns the variable with this name. */
  RealFormula makeVariable(String name);

  /** Returns a whole literal. */
  RealFormula makeNumber(long value);

  /**
   * Returns the literal of a fraction, whose denominator is not zero.
   *
   * @throws InvalidArgumentException if the denominator is zero
   */
  RealFormula makeNumber(long numerator, long denominator);

  /**
   * Returns the literal of the shortest decimal that reads as this finite {@code double}, so 0.1 is
   * 1/10.
   *
   * @throws InvalidArgumentException if the number is NaN or infinite
   */
  RealFormula makeNumber(double value);

  /** Returns a whole literal. */
  RealFormula makeNumber(BigInteger value);

  /**
   * Returns the exact literal of a decimal.
   *
   * @throws LimitExceededException if the decimal exponent is beyond 100,000 in either direction
   */
  RealFormula makeNumber(BigDecimal value);

  /** Returns the literal of a fraction. */
  RealFormula makeNumber(Rational value);

  /**
   * Returns the exact literal of text such as "-2", "0.25", "1e-3" or "3/4".
   *
   * @throws InvalidArgumentException if the text is malformed, or has a zero denominator
   * @throws LimitExceededException if the decimal exponent is beyond 100,000 in either direction
   */
  RealFormula makeNumber(String text);

  /** Returns the negation; that of a literal is a literal. */
  RealFormula negate(NumeralFormula operand);

  /** Returns the sum. */
  RealFormula add(NumeralFormula left, NumeralFormula right);

  /** Returns the sum: 0 of no operand, and of one that operand. */
  RealFormula sum(Collection<? extends NumeralFormula> operands);

  /** Returns the difference. */
  RealFormula subtract(NumeralFormula left, NumeralFormula right);

  /** Returns the product. */
  RealFormula multiply(NumeralFormula left, NumeralFormula right);

  /** Returns the product: 1 of no operand, and of one that operand. */
  RealFormula product(Collection<? extends NumeralFormula> operands);

  /** Returns the exact quotient. Each model chooses the results of division by zero. */
  RealFormula divide(NumeralFormula dividend, NumeralFormula divisor);

  /** Returns the absolute value. */
  RealFormula abs(NumeralFormula operand);

  /** Returns the power; {@link Op#POW} says where it is specified. */
  RealFormula power(NumeralFormula base, NumeralFormula exponent);

  /** Returns the smaller operand, as a choice. */
  RealFormula min(NumeralFormula left, NumeralFormula right);

  /**
   * Returns the smallest of at least one operand.
   *
   * @throws InvalidArgumentException if there is no operand
   */
  RealFormula min(Collection<? extends NumeralFormula> operands);

  /** Returns the greater operand, as a choice. */
  RealFormula max(NumeralFormula left, NumeralFormula right);

  /**
   * Returns the greatest of at least one operand.
   *
   * @throws InvalidArgumentException if there is no operand
   */
  RealFormula max(Collection<? extends NumeralFormula> operands);

  /** States that {@code left < right}. */
  BooleanFormula lessThan(NumeralFormula left, NumeralFormula right);

  /** States that {@code left <= right}. */
  BooleanFormula lessOrEquals(NumeralFormula left, NumeralFormula right);

  /** States that {@code left > right}. */
  BooleanFormula greaterThan(NumeralFormula left, NumeralFormula right);

  /** States that {@code left >= right}. */
  BooleanFormula greaterOrEquals(NumeralFormula left, NumeralFormula right);

  /** Returns the greatest integer that is not above the operand: SMT-LIB's {@code to_int}. */
  IntegerFormula floor(NumeralFormula operand);

  /** States that the operand is whole. */
  BooleanFormula isInteger(NumeralFormula operand);

  /** Returns the number pi. */
  RealFormula makePi();

  /** Returns the root that is not negative; unspecified for a negative operand. */
  RealFormula sqrt(NumeralFormula operand);

  /** Returns Euler's number to the operand. */
  RealFormula exp(NumeralFormula operand);

  /** Returns the sine. */
  RealFormula sin(NumeralFormula radians);

  /** Returns the cosine. */
  RealFormula cos(NumeralFormula radians);

  /** Returns the tangent; unspecified at its poles. */
  RealFormula tan(NumeralFormula radians);

  /** Returns the cosecant; unspecified at its poles. */
  RealFormula csc(NumeralFormula radians);

  /** Returns the secant; unspecified at its poles. */
  RealFormula sec(NumeralFormula radians);

  /** Returns the cotangent; unspecified at its poles. */
  RealFormula cot(NumeralFormula radians);

  /** Returns the inverse sine; unspecified outside -1 to 1. */
  RealFormula arcsin(NumeralFormula operand);

  /** Returns the inverse cosine; unspecified outside -1 to 1. */
  RealFormula arccos(NumeralFormula operand);

  /** Returns the inverse tangent. */
  RealFormula arctan(NumeralFormula operand);

  /** Returns the inverse cosecant; unspecified between -1 and 1. */
  RealFormula arccsc(NumeralFormula operand);

  /** Returns the inverse secant; unspecified between -1 and 1. */
  RealFormula arcsec(NumeralFormula operand);

  /** Returns the inverse cotangent. */
  RealFormula arccot(NumeralFormula operand);
}
