package org.concordsmt.benchmarks.compare;

import java.util.List;
import org.concordsmt.benchmarks.work.Contender;
import org.concordsmt.benchmarks.work.Workload;

/** What the workloads take at ten times their size, with a control where that is out of line. */
final class Growth {
  private static final double LIMIT = 15;

  private final Arena arena;
  private final Table table =
      new Table("Workload", "Library", "Usual size, ms", "Ten times the size, ms", "Growth");

  private Growth(Arena arena) {
    this.arena = arena;
  }

  /** Measures each workload on the first solver that it was compared on. */
  static Table of(Arena arena, List<Comparison> comparisons) {
    Growth growth = new Growth(arena);
    for (Workload workload : Workload.values()) {
      // The search of bounded model checking grows much faster than its size, on any library.
      comparisons.stream()
          .filter(comparison -> comparison.workload() == workload && workload != Workload.BMC)
          .findFirst()
          .ifPresent(growth::measure);
    }
    return growth.table;
  }

  private void measure(Comparison comparison) {
    if (measure(comparison, Contender.CONCORD) > LIMIT) {
      // JavaSMT's terms are native, and it takes many minutes over the larger sizes.
      if (comparison.times().containsKey(Contender.KSMT)) {
        measure(comparison, Contender.KSMT);
      }
      if (comparison.workload() == Workload.BUILD) {
        measure(comparison, Contender.PLAIN_OBJECTS);
      }
    }
  }

  private double measure(Comparison comparison, Contender contender) {
    Arena.Sizes sizes = arena.atTwoSizes(comparison.workload(), comparison.solver(), contender);
    double growth = sizes.tenfold().median() / sizes.usual().median();
    table.row(
        contender == Contender.CONCORD ? comparison.title() : "",
        contender.title(),
        Times.format(sizes.usual().median()),
        Times.format(sizes.tenfold().median()),
        Times.format(growth));
    return growth;
  }
}
