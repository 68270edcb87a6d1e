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

  /** Returns the sum. */
  FiniteFieldFormula add(FiniteFieldFormula left, FiniteFieldFormula right);

  /** Returns the sum of operands of this field: 0 of none. */
  FiniteFieldFormula sum(
      Sort<FiniteFieldFormula> field, Collection<? extends FiniteFieldFormula> operands);

  /** Returns the sum of {@code left} and the negation of {@code right}. */
  FiniteFieldFormula subtract(FiniteFieldFormula left, FiniteFieldFormula right);

  /** Returns the product. */
  FiniteFieldFormula multiply(FiniteFieldFormula left, FiniteFieldFormula right);

  /** Returns the sum of at least one operand, that at position i times two to the i. */
  FiniteFieldFormula bitSum(List<? extends FiniteFieldFormula> bits);
}
