package org.concordsmt.testsuite.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.concordsmt.testsuite.Row;

/**
 * How a run differs from its baseline.
 *
 * @param worse the rows that got worse, each with its change in words
 * @param better how many rows got better
 * @param added the rows that the baseline lacks
 * @param missing how many rows of the baseline were not run
 */
record Comparison(Map<Row, String> worse, int better, List<Row> added, int missing) {
  String sentence() {
    return String.format(
        Locale.ROOT,
        "Since the baseline: %d worse, %d better, %d added, %d not run.",
        worse.size(),
        better,
        added.size(),
        missing);
  }

  /** Describes the change of a row that got worse. */
  String change(Row row) {
    return Objects.requireNonNull(worse.get(row));
  }
}
