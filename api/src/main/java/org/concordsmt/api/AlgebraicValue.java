package org.concordsmt.api;

import com.google.common.collect.ImmutableList;
import java.math.BigInteger;
import java.util.List;

/**
 * An irrational number, given as a real root of a polynomial.
 *
 * @param coefficients from the constant term upwards
 * @param rootIndex which of the distinct real roots, counted from 1 in ascending order
 */
public record AlgebraicValue(List<BigInteger> coefficients, int rootIndex) implements RealValue {
  /** Copies the list. */
  public AlgebraicValue {
    coefficients = ImmutableList.copyOf(coefficients);
  }
}
