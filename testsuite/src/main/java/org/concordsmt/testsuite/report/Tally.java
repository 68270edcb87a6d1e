package org.concordsmt.testsuite.report;

import com.google.common.collect.Iterables;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.concordsmt.testsuite.ModelStatus;
import org.concordsmt.testsuite.ProofStatus;
import org.concordsmt.testsuite.Row;

/** Counts rows by status. */
final class Tally {
  private final Map<Status, Integer> counts = new EnumMap<>(Status.class);
  private int total;
  private int lowered;
  private int proofs;
  private int certified;
  private int models;
  private int validModels;
  private long millis;

  void add(Row row) {
    counts.merge(Status.of(row), 1, Integer::sum);
    total++;
    proofs += row.proof().orElse(ProofStatus.NONE) == ProofStatus.NONE ? 0 : 1;
    certified += row.proof().orElse(ProofStatus.NONE) == ProofStatus.CERTIFIED ? 1 : 0;
    lowered += row.lowered().isEmpty() ? 0 : 1;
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

  /**
   * Returns the status that stands for the whole: the worst if it matters, or else the commonest.
   */
  Optional<Status> leading() {
    List<Status> statuses = statuses();
    if (statuses.isEmpty()) {
      return Optional.empty();
    }
    Status worst = Iterables.getLast(statuses);
    return Optional.of(
        worst.needsAttention()
            ? worst
            : Collections.max(statuses, Comparator.comparing(this::count)));
  }

  /**
   * Returns the status behind the answers in a cell: the worst if it matters, or else the commonest
   * other.
   */
  Optional<Status> background() {
    return leading()
        .map(
            status ->
                status != Status.OK
                    ? status
                    : statuses().stream()
                        .filter(other -> other != Status.OK)
                        .max(Comparator.comparing(this::count))
                        .orElse(status));
  }

  String validModels() {
    return validModels + "/" + models;
  }

  String certified() {
    return certified + "/" + proofs;
  }

  String seconds() {
    return Texts.seconds(millis);
  }

  @Override
  public String toString() {
    return statuses().stream().map(s -> count(s) + " " + s).collect(Collectors.joining(", "))
        + (lowered == 0 ? "" : " (" + lowered + " lowered)");
  }
}
