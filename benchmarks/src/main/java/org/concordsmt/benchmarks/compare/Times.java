package org.concordsmt.benchmarks.compare;

import java.util.List;
import java.util.Locale;

/** The times of some rounds, in milliseconds. */
record Times(List<Double> millis) {
  Times {
    millis = millis.stream().sorted().toList();
  }

  double median() {
    return (millis.get(millis.size() / 2) + millis.get((millis.size() - 1) / 2)) / 2;
  }

  /** Returns the median and, as the spread, the fastest and the slowest round. */
  String withSpread() {
    if (millis.size() == 1) {
      return format(median());
    }
    return format(median())
        + " ("
        + format(millis.get(0))
        + "–"
        + format(millis.get(millis.size() - 1))
        + ")";
  }

  /** Returns a quotient with the two decimals that one near its limit needs. */
  static String ratio(double dividend, double divisor) {
    return String.format(Locale.ROOT, "%.2f", dividend / divisor);
  }

  static String format(double number) {
    return String.format(Locale.ROOT, number < 10 ? "%.1f" : "%,.0f", number);
  }
}
