package org.concordsmt.testsuite.report;

import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.testsuite.Row;

/**
 * Says when one run counts as slower than another. Processor time is compared if both rows have it,
 * since it suffers less from a busy machine, and else wall time.
 *
 * @param factor how many times as long the slower run must take
 */
public record Slowdown(double factor) {
  /** A run that is quicker than this is never slow: the clocks and a cold start would decide. */
  public static final long LEAST_MILLIS = 100;

  /** The step of the clock for processor time, below which a run cannot be told from none. */
  private static final long TICK_MILLIS = 10;

  /** Refuses a factor that is not above one. */
  public Slowdown {
    if (!(factor > 1) || Double.isInfinite(factor)) {
      throw new InvalidArgumentException(
          "a slowdown must be a factor above 1, such as 2, but is " + factor);
    }
  }

  /** Tells whether {@code row} took more than the factor times as long as {@code than}. */
  public boolean separates(Row row, Row than) {
    return millis(row, than) > threshold(millis(than, row));
  }

  /** Returns the time past which a run is slower than one of so many milliseconds. */
  public long threshold(long millis) {
    return Math.max(LEAST_MILLIS, (long) (factor * Math.max(TICK_MILLIS, millis)));
  }

  /** Returns the time of a row, in the measure that it shares with another. */
  public static long millis(Row row, Row other) {
    return other.cpuMillis().isPresent() ? row.cpuMillis().orElse(row.millis()) : row.millis();
  }
}
