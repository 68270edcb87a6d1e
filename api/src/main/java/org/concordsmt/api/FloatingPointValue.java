package org.concordsmt.api;

import java.math.BigInteger;

/**
 * An IEEE 754 number. As in SMT-LIB, a format has one NaN, and its two zeros differ.
 *
 * @param bits sign, exponent and significand without the hidden bit, as an unsigned number
 */
public record FloatingPointValue(Sort<?> sort, BigInteger bits) implements Value {
  /** Checks the range, and turns every NaN into the positive quiet one with no payload. */
  public FloatingPointValue {
    int fractionWidth = sort.significandWidth() - 1;
    BigInteger magnitude = new BitvectorValue(sort.width(), bits).unsigned().clearBit(sort.width() - 1);
    BigInteger infinity = BigInteger.valueOf((1L << sort.exponentWidth()) - 1).shiftLeft(fractionWidth);
    if (magnitude.compareTo(infinity) > 0) {
      bits = infinity.setBit(fractionWidth - 1);
    }
  }
}
