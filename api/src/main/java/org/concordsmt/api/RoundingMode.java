package org.concordsmt.api;

import java.math.BigInteger;

/** The five rounding modes of IEEE 754. */
public enum RoundingMode implements Value {
  NEAREST_TIES_TO_EVEN("RNE"),
  NEAREST_TIES_AWAY("RNA"),
  TOWARD_POSITIVE("RTP"),
  TOWARD_NEGATIVE("RTN"),
  TOWARD_ZERO("RTZ");

  private final String smtName;

  RoundingMode(String smtName) {
    this.smtName = smtName;
  }

  /** Returns the short SMT-LIB name. */
  public String smtName() {
    return smtName;
  }

  @Override
  public Sort<RoundingModeFormula> sort() {
    return Sort.ROUNDING_MODE;
  }

  /** Returns a magnitude divided by two to the {@code count}, rounded for a number of this sign. */
  BigInteger dropBits(boolean negative, BigInteger magnitude, long count) {
    int dropped = (int) Math.min(count, magnitude.bitLength() + 1L);
    BigInteger kept = magnitude.shiftRight(dropped);
    boolean half = magnitude.testBit(dropped - 1);
    boolean rest = magnitude.getLowestSetBit() < dropped - 1;
    return roundsAway(negative, kept.testBit(0), half, rest) ? kept.add(BigInteger.ONE) : kept;
  }

  /** Decides from the last bit kept, the first bit dropped, and whether any later bit is set. */
  boolean roundsAway(boolean negative, boolean odd, boolean half, boolean rest) {
    return switch (this) {
      case NEAREST_TIES_TO_EVEN -> half && (odd || rest);
      case NEAREST_TIES_AWAY -> half;
      case TOWARD_POSITIVE -> !negative && (half || rest);
      case TOWARD_NEGATIVE -> negative && (half || rest);
      case TOWARD_ZERO -> false;
    };
  }
}
