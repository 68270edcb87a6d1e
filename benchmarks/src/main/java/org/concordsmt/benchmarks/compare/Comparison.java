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
    Times own = times.get(ours);
    return times.entrySet().stream()
        .filter(entry -> own != null && entry.getKey().isPeer())
        .map(entry -> entry.getValue().median())
        .min(Comparator.naturalOrder())
        .map(peer -> peer / Objects.requireNonNull(own).median());
  }
}
