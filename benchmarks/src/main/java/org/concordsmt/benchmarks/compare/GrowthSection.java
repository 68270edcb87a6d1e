package org.concordsmt.benchmarks.compare;

import java.util.List;
import org.concordsmt.benchmarks.work.BenchmarkCase;
import org.concordsmt.benchmarks.work.Contender;
import org.concordsmt.benchmarks.work.GrowthShape;
import org.concordsmt.benchmarks.work.ShapeServer;
import org.concordsmt.benchmarks.work.Workload;

/** Measures what inputs take at ten times their size. */
record GrowthSection(RoundRunner runner) {
  /** Measures the shapes that invite quadratic time. One that fails does not end the others. */
  MarkdownTable shapes() {
    MarkdownTable table =
        new MarkdownTable("Shape", "Solver", "n", "At n, ms", "At 10 n, ms", "Growth");
    for (GrowthShape shape : GrowthShape.values()) {
      try {
        row(
            table,
            shape.title(),
            shape.solver(),
            ChildJvm.of(ShapeServer.class, shape.name()),
            shape.size());
      } catch (IllegalStateException e) {
        System.err.println(shape.title() + ": " + e.getMessage());
        table.row(shape.title(), shape.solver(), Times.count(shape.size()), "", "", "failed");
      }
    }
    return table;
  }

  /** Measures workloads on Concord, and building also on plain objects, which show its floor. */
  MarkdownTable workloads(List<BenchmarkCase> benchmarks) {
    MarkdownTable table =
        new MarkdownTable("Workload", "Library", "n", "At n, ms", "At 10 n, ms", "Growth");
    for (BenchmarkCase benchmark : benchmarks) {
      for (Contender contender :
          benchmark.workload() == Workload.BUILD
              ? List.of(Contender.CONCORD, Contender.PLAIN_OBJECTS)
              : List.of(Contender.CONCORD)) {
        row(
            table,
            benchmark.title(),
            contender.title(),
            runner.jvm(contender, benchmark),
            benchmark.workload().size());
      }
    }
    return table;
  }

  private void row(MarkdownTable table, String title, String subject, ChildJvm jvm, int size) {
    RoundRunner.Sizes sizes = runner.atTwoSizes(jvm, size);
    List<String> cells =
        List.of(
            title,
            subject,
            Times.count(size),
            Times.format(sizes.usual().median()),
            Times.format(sizes.tenfold().median()),
            Times.format(sizes.growth()));
    System.err.println(String.join("  ", cells));
    table.row(cells);
  }
}
