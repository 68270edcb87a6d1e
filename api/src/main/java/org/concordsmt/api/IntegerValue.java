package org.concordsmt.api;

import java.math.BigInteger;

/** A mathematical integer. */
public record IntegerValue(BigInteger value) implements Value {
  /** Returns the integer {@code value}. */
  public static IntegerValue of(long value) {
    return new IntegerValue(BigInteger.valueOf(value));
  }

  @Override
  public Sort<IntegerFormula> sort() {
    return Sort.INTEGER;
  }

  @Override
  public String toString() {
    return value.toString();
  }
}
