package org.concordsmt.testsuite.report;

import com.google.common.collect.Iterables;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.concordsmt.testsuite.ModelStatus;
import org.concordsmt.testsuite.Row;

/** Counts rows by status. */
final class Tally {
  private final Map<Status, Integer> counts = new EnumMap<>(Status.class);
  private int total;
  private int models;
  private int validModels;
  private long millis;

  void add(Row row) {
    counts.merge(Status.of(row), 1, Integer::sum);
    total++;
    models += row.model() == ModelStatus.NONE ? 0 : 1;
    validModels += row.model() == ModelStatus.VALID ? 1 : 0;
    millis += row.millis();
  }

  int count(Status status) {
    return counts.getOrDefault(status, 0);
  }

  int total() {
    return total;
  }

  /** Returns the statuses that occur, best first. */
  List<Status> statuses() {
    return List.copyOf(counts.keySet());
  }

  /** Returns the status that stands for the whole: the worst if it matters, or else the best. */
  Optional<Status> leading() {
    List<Status> statuses = statuses();
    if (statuses.isEmpty()) {
      return Optional.empty();
    }
    Status worst = Iterables.getLast(statuses);
    return Optional.of(worst.needsAttention() ? worst : statuses.get(0));
  }

  String validModels() {
    return validModels + "/" + models;
  }

  String seconds() {
    return Texts.seconds(millis);
  }

  @Override
  public String toString() {
    return statuses().stream().map(s -> count(s) + " " + s).collect(Collectors.joining(", "));
  }
}
