package org.concordsmt.benchmarks.compare;

import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.concordsmt.benchmarks.work.Contender;
import org.concordsmt.benchmarks.work.Workload;

/** One workload on one solver, as each library did it. */
record Comparison(Workload workload, String solver, Map<Contender, Times> times) {
  String title() {
    return workload.title() + (workload.solves() || !solver.equals("z3") ? ", " + solver : "");
  }

  /** Returns the faster peer's time over that of one of Concord's configurations. */
  Optional<Double> ratio(Contender ours) {
    if (!times.containsKey(ours)) {
      return Optional.empty();
    }
    return times.keySet().stream()
        .filter(Contender::isPeer)
        .map(peer -> median(peer) / median(ours))
        .min(Comparator.naturalOrder());
  }

  /** Returns the cell of a table for a contender, which is empty if it did not take part. */
  String cell(Contender contender) {
    return Optional.ofNullable(times.get(contender)).map(Times::withSpread).orElse("");
  }

  private double median(Contender contender) {
    return Objects.requireNonNull(times.get(contender)).median();
  }
}
