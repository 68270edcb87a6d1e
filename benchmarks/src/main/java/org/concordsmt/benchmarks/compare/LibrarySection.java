package org.concordsmt.benchmarks.compare;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.concordsmt.benchmarks.work.BenchmarkCase;
import org.concordsmt.benchmarks.work.Contender;
import org.concordsmt.benchmarks.work.Workload;

/** Some workloads that are written against the API, as Concord and the other libraries did them. */
record LibrarySection(List<WorkloadResult> results) {
  /** Runs workloads of one kind, on Concord, its controls and, if {@code withPeers}, the peers. */
  static LibrarySection measure(
      RoundRunner runner, List<BenchmarkCase> benchmarks, boolean withPeers) {
    List<WorkloadResult> results = new ArrayList<>();
    for (BenchmarkCase benchmark : benchmarks) {
      System.err.println(benchmark.title());
      results.add(
          runner.compare(
              benchmark,
              Stream.of(Contender.values())
                  .filter(
                      contender ->
                          (withPeers || !contender.isPeer())
                              && takesPart(contender, benchmark.workload()))
                  .toList()));
    }
    return new LibrarySection(results);
  }

  private static boolean takesPart(Contender contender, Workload workload) {
    return switch (contender) {
      case CONCORD, JAVASMT -> true;
      case CONCORD_WITHOUT_REUSE ->
          workload.solves() && workload != Workload.EVALUATE && !workload.isLoop();
      case KSMT -> workload != Workload.PRINT && workload != Workload.PARSE;
      case BARE_BINDING -> workload.isLoop();
      case OWN_PARSER -> workload == Workload.PATHS || workload == Workload.BMC;
      case PLAIN_OBJECTS -> false;
    };
  }

  /** Returns the full table, and a sentence that names the rows that Concord loses. */
  String report() {
    List<Contender> columns = Stream.of(Contender.values()).filter(this::tookPart).toList();
    boolean reuse = tookPart(Contender.CONCORD_WITHOUT_REUSE);
    boolean bare = tookPart(Contender.BARE_BINDING);
    List<String> headings = new ArrayList<>(List.of("Workload", "Speed-up"));
    if (reuse) {
      headings.add("Speed-up, reuse off");
    }
    if (bare) {
      headings.addAll(
          List.of("Concord over the bare binding", "Checks of Concord; of the binding"));
    }
    columns.forEach(contender -> headings.add(contender.title()));
    boolean collector =
        results.stream().noneMatch(result -> result.benchmark().workload().solves());
    if (collector) {
      headings.add("Concord's pauses for garbage collection");
    }
    MarkdownTable table = new MarkdownTable(headings);
    for (WorkloadResult result : results) {
      List<String> cells = new ArrayList<>(List.of(result.benchmark().title()));
      cells.add(result.ratio(Contender.CONCORD).map(Times::format).orElse(""));
      if (reuse) {
        cells.add(result.ratio(Contender.CONCORD_WITHOUT_REUSE).map(Times::format).orElse(""));
      }
      if (bare) {
        cells.add(result.concordOver(Contender.BARE_BINDING));
        cells.add(
            result.checksOf(Contender.CONCORD) + "; " + result.checksOf(Contender.BARE_BINDING));
      }
      columns.forEach(contender -> cells.add(result.cell(contender)));
      if (collector) {
        cells.add(result.collectorCell());
      }
      table.row(cells);
    }
    if (!tookPart(Contender.JAVASMT)) {
      return table.toString();
    }
    return table
        + "\nConcord loses to the faster peer on "
        + losses(Contender.CONCORD)
        + (reuse ? ".\nWith reuse off, it loses on " + losses(Contender.CONCORD_WITHOUT_REUSE) : "")
        + ".\n";
  }

  /** Returns one row with each workload's range of speed-ups, over its solvers or shapes. */
  MarkdownTable summary() {
    ImmutableListMultimap<String, WorkloadResult> byWorkload =
        Multimaps.index(results, result -> result.benchmark().workload().title());
    MarkdownTable table =
        new MarkdownTable(
            Stream.concat(Stream.of("Workload"), byWorkload.keySet().stream()).toList());
    table.row(
        Stream.concat(
                Stream.of("Speed-up"),
                byWorkload.asMap().values().stream().map(LibrarySection::range))
            .toList());
    return table;
  }

  private static String range(Collection<WorkloadResult> results) {
    List<String> ratios =
        results.stream()
            .flatMap(result -> result.ratio(Contender.CONCORD).stream())
            .sorted()
            .map(Times::format)
            .distinct()
            .toList();
    return ratios.size() < 2
        ? String.join("", ratios)
        : ratios.get(0) + " to " + ratios.get(ratios.size() - 1);
  }

  private boolean tookPart(Contender contender) {
    return results.stream().anyMatch(result -> result.times().containsKey(contender));
  }

  private String losses(Contender ours) {
    String lost =
        results.stream()
            .filter(result -> result.ratio(ours).orElse(1.0) < 1)
            .map(result -> result.benchmark().title())
            .collect(Collectors.joining("; "));
    return lost.isEmpty() ? "no row" : "these rows: " + lost;
  }
}
