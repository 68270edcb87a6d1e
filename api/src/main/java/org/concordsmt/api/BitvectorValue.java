package org.concordsmt.api;

import java.math.BigInteger;

/** A bit-vector. */
public record BitvectorValue(int width, BigInteger unsigned) implements Value {
  /** Checks that {@code unsigned} is not negative and fits the width. */
  public BitvectorValue {
    SortLimits.check("the bit width", width, 1, SortLimits.BIT_WIDTH);
    if (unsigned.signum() < 0 || unsigned.bitLength() > width) {
      throw new InvalidArgumentException(unsigned + " is out of range for " + width + " bits");
    }
  }

  /** Returns the low {@code width} bits of a number in two's complement. */
  public static BitvectorValue wrapping(int width, BigInteger number) {
    boolean fits = number.signum() >= 0 && number.bitLength() <= width;
    return new BitvectorValue(width, fits ? number : number.and(BigInteger.ONE.shiftLeft(Sort.bitvector(width).width()).subtract(BigInteger.ONE)));
  }

  /** Returns the value in two's complement. */
  public BigInteger signed() {
    return unsigned.testBit(width - 1) ? unsigned.subtract(BigInteger.ONE.shiftLeft(width)) : unsigned;
  }

  @Override
  public Sort<BitvectorFormula> sort() {
    return Sort.bitvector(width);
  }
}
