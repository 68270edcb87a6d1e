package org.concordsmt.testsuite.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.concordsmt.testsuite.Row;

/** The rows of an earlier run, against which only what got worse counts. */
public final class Baseline {
  private final Map<RowKey, Row> earlier = new HashMap<>();

  /** Creates a baseline; of two rows for one script and solver, the later counts. */
  public Baseline(Collection<Row> rows) {
    rows.forEach(row -> earlier.put(RowKey.of(row), row));
  }

  Comparison compare(List<Row> rows) {
    Map<Row, String> worse = new LinkedHashMap<>();
    List<Row> added = new ArrayList<>();
    int better = 0;
    for (Row row : rows) {
      Row before = earlier.get(RowKey.of(row));
      if (before == null) {
        added.add(row);
        if (Status.of(row) == Status.FINDING) {
          worse.put(row, "absent");
        }
      } else if (isWorse(row, before)) {
        worse.put(row, Texts.brief(before));
      } else if (isWorse(before, row)) {
        better++;
      }
    }
    int missing = Math.max(0, earlier.size() - (rows.size() - added.size()));
    return new Comparison(worse, better, added, missing);
  }

  private static boolean isWorse(Row row, Row than) {
    return rank(row) > rank(than);
  }

  /** The ways of having no answer rank alike: trading one for another is no change. */
  private static int rank(Row row) {
    return switch (Status.of(row)) {
      case OK -> 0;
      case UNKNOWN, UNSUPPORTED, TIMEOUT -> 1;
      case ERROR -> 2;
      case KNOWN -> 3;
      case FINDING -> 4;
    };
  }
}
