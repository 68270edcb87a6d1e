package org.concordsmt.testsuite.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.concordsmt.testsuite.Row;

/** The rows of an earlier run, against which only what got worse counts. */
public final class Baseline {
  private final Map<RowKey, Row> earlier = new HashMap<>();

  /** For each row that is confirmed to be slower, its change in words. */
  private final Map<RowKey, String> slower = new HashMap<>();

  /** How often a slow row is measured again. */
  private static final int REPEATS = 2;

  /** Creates a baseline; of two rows for one script and solver, the later counts. */
  public Baseline(Collection<Row> rows) {
    rows.forEach(row -> earlier.put(RowKey.of(row), row));
  }

  /**
   * Makes those rows count as worse that had their answers then and now, and are slower now each
   * time that they are measured.
   *
   * @param again runs the script of a row on its solver once more; empty if that cannot be done
   */
  public void findSlowdowns(List<Row> rows, Slowdown slowdown, Function<Row, Optional<Row>> again) {
    for (Row row : rows) {
      Row before = earlier.get(RowKey.of(row));
      if (before == null || Status.of(before) != Status.OK || Status.of(row) != Status.OK) {
        continue;
      }
      Optional<Row> slow = Optional.of(row).filter(run -> slowdown.separates(run, before));
      for (int i = 0; i < REPEATS && slow.isPresent(); i++) {
        slow = again.apply(row).filter(run -> slowdown.separates(run, before));
      }
      slow.ifPresent(
          run ->
              slower.put(
                  RowKey.of(row),
                  "took "
                      + Slowdown.millis(before, run)
                      + " ms, takes "
                      + Slowdown.millis(run, before)
                      + " ms"));
    }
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
          worse.put(row, "was absent, is " + Texts.brief(row));
        }
      } else if (isWorse(row, before)) {
        worse.put(row, "was " + Texts.brief(before) + ", is " + Texts.brief(row));
      } else if (slower.containsKey(RowKey.of(row))) {
        worse.put(row, slower.get(RowKey.of(row)));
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
