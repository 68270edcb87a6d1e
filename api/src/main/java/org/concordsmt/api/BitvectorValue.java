package org.concordsmt.api;

import com.google.common.base.Strings;
import java.math.BigInteger;

/** A bit-vector. */
public record BitvectorValue(int width, BigInteger unsigned) implements Value {
  /**
   * Checks that {@code unsigned} is not negative and fits the width.
   *
   * @throws InvalidArgumentException if the width is not positive, or the number is out of range
   * @throws LimitExceededException if the width is above 2<sup>24</sup>
   */
  public BitvectorValue {
    SortLimits.check("the bit width", width, 1, SortLimits.BIT_WIDTH);
    if (unsigned.signum() < 0 || unsigned.bitLength() > width) {
      throw new InvalidArgumentException(unsigned + " is out of range for " + width + " bits");
    }
  }

  /**
   * Returns the low {@code width} bits of a number in two's complement.
   *
   * @throws InvalidArgumentException if the width is not positive
   * @throws LimitExceededException if the width is above 2<sup>24</sup>
   */
  public static BitvectorValue wrapping(int width, BigInteger number) {
    boolean fits = number.signum() >= 0 && number.bitLength() <= width;
    return new BitvectorValue(
        width,
        fits
            ? number
            : number.and(
                BigInteger.ONE.shiftLeft(Sort.bitvector(width).width()).subtract(BigInteger.ONE)));
  }

  /**
   * Returns the low {@code width} bits of a {@code long}, which is extended by its sign.
   *
   * @throws InvalidArgumentException if the width is not positive
   * @throws LimitExceededException if the width is above 2<sup>24</sup>
   */
  public static BitvectorValue of(int width, long number) {
    return wrapping(
        width,
        BigInteger.valueOf(width > 0 && width < Long.SIZE ? number & ((1L << width) - 1) : number));
  }

  /** Returns the value in two's complement. */
  public BigInteger signed() {
    return unsigned.testBit(width - 1)
        ? unsigned.subtract(BigInteger.ONE.shiftLeft(width))
        : unsigned;
  }

  @Override
  public Sort<BitvectorFormula> sort() {
    return Sort.bitvector(width);
  }

  /** Returns the SMT-LIB literal, in hexadecimal if the width is a multiple of four. */
  @Override
  public String toString() {
    return width % 4 == 0
        ? "#x" + Strings.padStart(unsigned.toString(16), width / 4, '0')
        : "#b" + Strings.padStart(unsigned.toString(2), width, '0');
  }
}
