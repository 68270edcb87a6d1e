package org.concordsmt.core.formula.eval;

import com.google.common.math.LongMath;

/**
 * Bounds time and memory, without a clock, so that results are reproducible. A unit is about one
 * operator on small values. The nodes of the input earn units, so size alone never exhausts it.
 */
public final class Fuel {
  /** The units for one task of the user's. */
  public static final long FULL = 4_000_000;

  /** The units for work on a query that nobody asked for. They pay for 65,536 small instances. */
  public static final long UNASKED = 1_000_000;

  private static final long LEAST_PER_TERM = 20_000;
  private static final long PER_NODE = 4;

  private final Runnable checkpoint;
  private long left;
  private long reserve;

  /** Provides units. The checkpoint runs at each step, and may end the work by throwing. */
  public Fuel(long units, Runnable checkpoint) {
    this.left = units;
    this.reserve = units / 4;
    this.checkpoint = checkpoint;
  }

  /** Returns the fuel for one task of the user's. */
  public static Fuel full() {
    return new Fuel(FULL, () -> {});
  }

  /** Lets a hard term leave enough for the easy ones after it, for as long as the reserve lasts. */
  void startTerm() {
    long refill = Math.min(reserve, Math.max(0, LEAST_PER_TERM - left));
    left += refill;
    reserve -= refill;
  }

  void earnNode() {
    checkpoint.run();
    left += PER_NODE;
  }

  long left() {
    return left;
  }

  void exhaust() {
    left = 0;
  }

  void spend(long units) {
    checkpoint.run();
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
