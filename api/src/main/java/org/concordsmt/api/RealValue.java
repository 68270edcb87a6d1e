package org.concordsmt.api;


/** An exact real number: a {@link Rational} or an {@link AlgebraicValue}. */
public interface RealValue extends Value {
  @Override
  default Sort<RealFormula> sort() {
    return Sort.REAL;
  }
}
