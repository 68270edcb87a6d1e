package org.concordsmt.api;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;

/** Builds arithmetic modulo a prime, in a {@link Sort#finiteField field}. */
public interface FiniteFieldFormulaManager extends TheoryManager<FiniteFieldFormula> {
  /** Returns the variable with this sort and name. */
  FiniteFieldFormula makeVariable(Sort<FiniteFieldFormula> field, String name);

  /** Returns the literal of any integer, modulo the prime. */
  FiniteFieldFormula makeNumber(Sort<FiniteFieldFormula> field, long value);

  /** Returns the literal of any integer, modulo the prime. */
  FiniteFieldFormula makeNumber(Sort<FiniteFieldFormula> field, BigInteger value);

  /** Returns the additive inverse. */
  FiniteFieldFormula negate(FiniteFieldFormula operand);

  /**
   * Returns the sum.
   *
   * @throws SortMismatchException if the fields differ
   */
  FiniteFieldFormula add(FiniteFieldFormula left, FiniteFieldFormula right);

  /**
   * Returns the sum of operands of this field: 0 of none.
   *
   * @throws SortMismatchException if an operand is of another field
   */
  FiniteFieldFormula sum(
      Sort<FiniteFieldFormula> field, Collection<? extends FiniteFieldFormula> operands);

  /**
   * Returns the sum of {@code left} and the negation of {@code right}.
   *
   * @throws SortMismatchException if the fields differ
   */
  FiniteFieldFormula subtract(FiniteFieldFormula left, FiniteFieldFormula right);

  /**
   * Returns the product.
   *
   * @throws SortMismatchException if the fields differ
   */
  FiniteFieldFormula multiply(FiniteFieldFormula left, FiniteFieldFormula right);

  /**
   * Returns the sum of at least one operand, that at position i times two to the i.
   *
   * @throws SortMismatchException if the fields differ
   * @throws InvalidArgumentException if the list is empty
   */
  FiniteFieldFormula bitSum(List<? extends FiniteFieldFormula> bits);
}
