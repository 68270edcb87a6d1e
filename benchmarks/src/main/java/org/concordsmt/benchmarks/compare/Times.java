package org.concordsmt.benchmarks.compare;

import java.util.List;
import java.util.Locale;

/** The times of some rounds, in one unit. */
record Times(List<Double> rounds) {
  Times {
    rounds = rounds.stream().sorted().toList();
  }

  double median() {
    return (rounds.get(rounds.size() / 2) + rounds.get((rounds.size() - 1) / 2)) / 2;
  }

  /** Returns the median and, as the spread, the fastest and the slowest round. */
  String withSpread() {
    if (rounds.size() == 1) {
      return format(median());
    }
    return format(median())
        + " ("
        + format(rounds.get(0))
        + "–"
        + format(rounds.get(rounds.size() - 1))
        + ")";
  }

  /** Returns a quotient with the two decimals that one near its limit needs. */
  static String ratio(double dividend, double divisor) {
    return String.format(Locale.ROOT, "%.2f", dividend / divisor);
  }

  static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  static String format(double number) {
    return String.format(Locale.ROOT, number < 10 ? "%.1f" : "%,.0f", number);
  }
}
