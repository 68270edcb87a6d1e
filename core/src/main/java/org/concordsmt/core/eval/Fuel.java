package org.concordsmt.core.eval;

import com.google.common.math.LongMath;

/**
 * Bounds time and memory, without a clock, so that results are reproducible. A unit is about one
 * operator on small values. The nodes of the input earn units, so size alone never exhausts it.
 */
final class Fuel {
  private static final long INITIAL = 4_000_000;
  private static final long LEAST_PER_TERM = 20_000;
  private static final long PER_NODE = 4;

  private long left = INITIAL;

  /** Makes sure that a hard term leaves enough for the easy ones after it. */
  void startTerm() {
    left = Math.max(left, LEAST_PER_TERM);
  }

  void earnNode() {
    left += PER_NODE;
  }

  long left() {
    return left;
  }

  void exhaust() {
    left = 0;
  }

  void spend(long units) {
    Undecided.unless(units <= left);
    left -= units;
  }

  /** Pays for copying or scanning the elements of a string or sequence. */
  void spendOnElements(long count) {
    spend(count / 8);
  }

  /** Pays for adding or shifting numbers. */
  void spendOnBits(long bits) {
    spend(bits / 256);
  }

  /** Pays for multiplying or dividing numbers. */
  void spendOnProduct(long bits) {
    spend(LongMath.saturatedPow(bits / 512, 2));
  }

  /** Pays for arithmetic on fractions, which takes a greatest common divisor. */
  void spendOnFraction(long bits) {
    spend(LongMath.saturatedPow(bits / 128, 2));
  }
}
