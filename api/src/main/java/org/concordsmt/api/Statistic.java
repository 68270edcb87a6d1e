package org.concordsmt.api;

import com.google.common.collect.ImmutableSortedMap;
import java.math.BigDecimal;
import java.util.Map;

/** One figure of {@link Diagnostics#getStatistics()}. Its text is that of its value. */
public sealed interface Statistic {
  /** A whole number. */
  record Count(long value) implements Statistic {
    @Override
    public String toString() {
      return Long.toString(value);
    }
  }

  /** A fraction, or a time in seconds. */
  record Measure(double value) implements Statistic {
    @Override
    public String toString() {
      return Double.isFinite(value)
          ? BigDecimal.valueOf(value).toPlainString()
          : Double.toString(value);
    }
  }

  /** Anything that is no number. */
  record Text(String value) implements Statistic {
    @Override
    public String toString() {
      return value;
    }
  }

  /** How often each of several things happened. */
  record Histogram(Map<String, Long> value) implements Statistic {
    /** Copies the map, in the order of its keys. */
    public Histogram {
      value = ImmutableSortedMap.copyOf(value);
    }

    @Override
    public String toString() {
      return value.toString();
    }
  }
}
