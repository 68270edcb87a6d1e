package org.concordsmt.benchmarks.compare;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.OperatingSystemMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.concordsmt.benchmarks.work.Contender;
import org.concordsmt.benchmarks.work.Workload;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures Concord beside JavaSMT and KSMT. {@code benchmarks/run} builds and starts it. */
@Command(
    name = "benchmarks/run",
    mixinStandardHelpOptions = true,
    description = "Measures Concord beside JavaSMT and KSMT.")
public final class Benchmark implements Callable<Integer> {
  @Option(names = "--root", hidden = true)
  private Path root = Path.of(".");

  @Option(
      names = "--quick",
      description = "One round of each workload after a short warm-up, and nothing else.")
  private boolean quick;

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "WORKLOAD",
      description = "These workloads, and nothing else.")
  private List<Workload> only = new ArrayList<>();

  @Option(
      names = "--solvers",
      split = ",",
      paramLabel = "SOLVER",
      description = "Default: z3,cvc5,bitwuzla.")
  private List<String> solvers = new ArrayList<>(List.of("z3", "cvc5", "bitwuzla"));

  @Option(names = "--no-peers", description = "Measures Concord alone.")
  private boolean alone;

  @Option(
      names = "--corpus",
      paramLabel = "FOLDER",
      description =
          "Also runs these .smt2 files against each solver's own parser, and through diff.")
  private @Nullable Path corpus;

  @Option(
      names = "--corpus-scripts",
      paramLabel = "N",
      description = "Takes a seeded sample of the corpus. Default: all of it.")
  private int corpusScripts = Integer.MAX_VALUE;

  @Option(names = "--corpus-only", description = "Runs the corpus, and nothing else.")
  private boolean corpusOnly;

  @Option(
      names = "--rank",
      description = "Ranks the solvers by logic on the corpus, for auto, and does nothing else.")
  private boolean rank;

  @Option(
      names = "--write",
      description = "Puts the tables and the chart into docs/performance.md.")
  private boolean write;

  private Benchmark() {}

  /** Runs the benchmark; see {@code --help}. */
  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Benchmark()).setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (corpus == null && (rank || corpusOnly)) {
      System.err.println("--rank and --corpus-only need --corpus");
      return 2;
    }
    Path trivial =
        Files.writeString(
            Files.createTempFile("trivial", ".smt2"),
            "(set-logic QF_BV)(declare-const x (_ BitVec 8))(assert (= (bvmul x x) #x31))(check-sat)\n");
    try {
      if (!rank && !corpusOnly) {
        Arena arena =
            new Arena(
                root.resolve("benchmarks/peers"),
                quick ? 1 : 7,
                Duration.ofMillis(quick ? 300 : 3000));
        List<Comparison> comparisons = compareWorkloads(arena);
        if (!quick && only.isEmpty()) {
          measureLimits(arena, trivial);
          page().report("growth", Growth.of(arena, comparisons));
        }
      }
      if (corpus != null && rank) {
        System.out.print(Ranking.of(scriptsIn(corpus), solvers, trivial));
      } else if (corpus != null) {
        runCorpus(scriptsIn(corpus), trivial);
      }
    } finally {
      Files.delete(trivial);
    }
    return 0;
  }

  private Page page() {
    return new Page(root, write);
  }

  private Commands commands() {
    return new Commands(root.resolve("cli/target/concord/bin/concord"));
  }

  private List<Comparison> compareWorkloads(Arena arena) throws IOException {
    List<Contender> columns =
        List.of(
            Contender.CONCORD,
            Contender.CONCORD_WITHOUT_REUSE,
            Contender.JAVASMT,
            Contender.KSMT,
            Contender.OWN_PARSER);
    List<String> headings = new ArrayList<>(List.of("Workload", "Ratio", "Ratio, reuse off"));
    columns.forEach(contender -> headings.add(contender.title()));
    Table table = new Table(headings.toArray(String[]::new));
    List<Comparison> comparisons = new ArrayList<>();
    for (Workload workload : only.isEmpty() ? List.of(Workload.values()) : only) {
      for (String solver : solversFor(workload)) {
        Comparison comparison = arena.compare(workload, solver, contendersFor(workload));
        List<String> cells = new ArrayList<>(List.of(comparison.title()));
        cells.add(comparison.ratio(Contender.CONCORD).map(Times::format).orElse(""));
        cells.add(comparison.ratio(Contender.CONCORD_WITHOUT_REUSE).map(Times::format).orElse(""));
        columns.forEach(contender -> cells.add(comparison.cell(contender)));
        System.err.println(String.join("  ", cells));
        table.row(cells.toArray(String[]::new));
        comparisons.add(comparison);
      }
    }
    page()
        .report(
            "workloads",
            table
                + "\nConcord loses to the faster peer on: "
                + losses(comparisons, Contender.CONCORD)
                + ".\nWith reuse off, it loses on: "
                + losses(comparisons, Contender.CONCORD_WITHOUT_REUSE)
                + ".\n\n"
                + machine());
    page().chart(Chart.of(comparisons));
    return comparisons;
  }

  /**
   * Without a search, the solver matters only to JavaSMT, which prints fastest through Bitwuzla.
   */
  private List<String> solversFor(Workload workload) {
    return workload.solves() ? solvers : List.of(workload == Workload.PRINT ? "bitwuzla" : "z3");
  }

  private static String losses(List<Comparison> comparisons, Contender ours) {
    List<String> lost =
        comparisons.stream()
            .filter(comparison -> comparison.ratio(ours).orElse(1.0) < 1)
            .map(Comparison::title)
            .toList();
    return lost.isEmpty() ? "no row" : String.join("; ", lost);
  }

  private static String machine() {
    OperatingSystemMXBean system = ManagementFactory.getOperatingSystemMXBean();
    return String.format(
        Locale.ROOT,
        "Measured on %s %s with %d cores and Java %s, at a load average of %.1f.%n",
        system.getName(),
        system.getArch(),
        system.getAvailableProcessors(),
        Runtime.version().feature(),
        system.getSystemLoadAverage());
  }

  private List<Contender> contendersFor(Workload workload) {
    return Stream.of(Contender.values())
        .filter(
            contender ->
                switch (contender) {
                  case CONCORD -> true;
                  case CONCORD_WITHOUT_REUSE -> workload.solves() && workload != Workload.EVALUATE;
                  case JAVASMT -> !alone;
                  case KSMT -> !alone && workload != Workload.PRINT && workload != Workload.PARSE;
                  case OWN_PARSER -> workload == Workload.PATHS || workload == Workload.BMC;
                  case PLAIN_OBJECTS -> false;
                })
        .toList();
  }

  private void measureLimits(Arena arena, Path trivial) throws IOException, InterruptedException {
    Table table = new Table("Measure", "Value");
    table.row("Heap per node of the DAG, intern table included", arena.bytesPerNode() + " bytes");
    for (String solver : solvers) {
      table.row(
          "`concord solve --solver " + solver + "` on a trivial file",
          commands().startUp(solver, trivial).withSpread() + " ms");
    }
    page().report("limits", table);
  }

  private List<Path> scriptsIn(Path folder) throws IOException {
    List<Path> scripts = new ArrayList<>();
    try (Stream<Path> all = Files.walk(folder)) {
      all.filter(file -> file.toString().endsWith(".smt2")).sorted().forEach(scripts::add);
    }
    Collections.shuffle(scripts, new Random(0));
    return scripts.subList(0, Math.min(corpusScripts, scripts.size()));
  }

  private void runCorpus(List<Path> scripts, Path trivial)
      throws IOException, InterruptedException {
    Map<String, CorpusRun> runs = Maps.toMap(solvers, name -> CorpusRun.of(scripts, name, trivial));
    page().report("corpus", CorpusRun.table(runs));
    Set<Path> answered = new LinkedHashSet<>(scripts);
    runs.values().forEach(run -> answered.retainAll(run.answeredAlike()));
    page().report("jobs", commands().jobs(solvers, scripts, answered));
  }
}
