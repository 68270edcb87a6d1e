package org.concordsmt.benchmarks.compare;

import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.concordsmt.benchmarks.work.BenchmarkCase;
import org.concordsmt.benchmarks.work.Contender;

/**
 * One workload on one solver, as each library did it.
 *
 * @param times the milliseconds of each round, or for a loop the microseconds of each check
 * @param checks the checks of each round
 * @param collector the milliseconds of each round in which the garbage collector stopped it
 */
record WorkloadResult(
    BenchmarkCase benchmark,
    Map<Contender, Times> times,
    Map<Contender, Times> checks,
    Map<Contender, Times> collector) {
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

  /** Returns Concord's time over that of a control, as the cell of a table. */
  String concordOver(Contender control) {
    return Times.ratio(median(Contender.CONCORD), median(control));
  }

  /** Returns the cell of a table for a contender, which is empty if it did not take part. */
  String cell(Contender contender) {
    return Optional.ofNullable(times.get(contender)).map(Times::withSpread).orElse("");
  }

  /** Returns a contender's median number of checks, as the cell of a table. */
  String checksOf(Contender contender) {
    return Times.format(Objects.requireNonNull(checks.get(contender)).median());
  }

  /** Returns how long the garbage collector stopped Concord, as the cell of a table. */
  String collectorCell() {
    return Objects.requireNonNull(collector.get(Contender.CONCORD)).withSpread();
  }

  private double median(Contender contender) {
    return Objects.requireNonNull(times.get(contender)).median();
  }
}
