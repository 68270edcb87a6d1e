package org.concordsmt.api;

import java.math.BigDecimal;
import java.math.MathContext;

/** An exact real number: a {@link Rational} or an {@link AlgebraicValue}. */
public interface RealValue extends Value {
  /**
   * Returns this number as a decimal, rounded as the context says.
   *
   * @throws InvalidArgumentException if the context allows no rounding, and rounding is needed
   */
  BigDecimal toBigDecimal(MathContext context);

  /** Returns the nearest {@code double}, which is infinite for a huge number. */
  double doubleValue();

  @Override
  default Sort<RealFormula> sort() {
    return Sort.REAL;
  }
}
