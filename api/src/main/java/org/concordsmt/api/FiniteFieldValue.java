package org.concordsmt.api;

import java.math.BigInteger;

/** An element of a prime field, as its least residue that is not negative. */
public record FiniteFieldValue(Sort<?> sort, BigInteger value) implements Value {
  /**
   * Reduces {@code value} modulo the field's order.
   *
   * @throws SortMismatchException if the sort is no finite field
   */
  public FiniteFieldValue {
    value = value.mod(sort.modulus());
  }

  @Override
  public String toString() {
    return value.toString();
  }
}
