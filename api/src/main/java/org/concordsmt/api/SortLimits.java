package org.concordsmt.api;

/** Bounds on sizes, far above real use. Going past one raises {@link LimitExceededException}. */
final class SortLimits {
  static final int BIT_WIDTH = 1 << 24;
  static final int EXPONENT_WIDTH = 62;
  static final int SIGNIFICAND_WIDTH = 1 << 16;
  static final int NESTING = 200;
  static final int SIZE = 100_000;
  static final int MODULUS_BITS = 4096;

  private SortLimits() {}

  /** Returns {@code value} if it is at least {@code least} and within {@code limit}. */
  static int check(String what, long value, int least, int limit) {
    if (value < least) {
      throw new InvalidArgumentException(what + " must be at least " + least + ", but is " + value);
    }
    if (value > limit) {
      throw new LimitExceededException(what + " is " + value + ", above the limit of " + limit);
    }
    return (int) value;
  }
}
