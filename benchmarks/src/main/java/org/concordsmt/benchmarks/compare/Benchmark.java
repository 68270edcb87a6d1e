package org.concordsmt.benchmarks.compare;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.OperatingSystemMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.concordsmt.benchmarks.work.Contender;
import org.concordsmt.benchmarks.work.CorpusServer.Route;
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
  private static final int STARTS = 5;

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
      description = "Also runs these .smt2 files against each solver's own parser.")
  private @Nullable Path corpus;

  @Option(
      names = "--corpus-seconds",
      paramLabel = "N",
      description = "The time for the corpus. Default: 90.")
  private int corpusSeconds = 90;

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
                Duration.ofMillis(quick ? 300 : 1500));
        compareWorkloads(arena);
        if (!quick && only.isEmpty()) {
          measureLimits(arena, trivial);
        }
      }
      if (corpus != null) {
        CorpusRun run =
            CorpusRun.of(
                corpus,
                solvers,
                rank ? List.of(Route.WITHOUT_REUSE) : List.of(Route.values()),
                Duration.ofSeconds(corpusSeconds),
                trivial);
        if (rank) {
          System.out.print(run.preferences());
        } else {
          report("corpus", run.totals().toString());
        }
      }
    } finally {
      Files.delete(trivial);
    }
    return 0;
  }

  private void compareWorkloads(Arena arena) throws IOException {
    Table table =
        new Table(
            "Workload",
            "Concord",
            "Concord, reuse off",
            "JavaSMT",
            "KSMT",
            "Ratio",
            "Ratio, reuse off");
    List<Comparison> comparisons = new ArrayList<>();
    for (Workload workload : only.isEmpty() ? List.of(Workload.values()) : only) {
      for (String solver : solversFor(workload)) {
        Comparison comparison = arena.compare(workload, solver, contendersFor(workload));
        List<String> cells = new ArrayList<>(List.of(comparison.title()));
        for (Contender contender : Contender.values()) {
          cells.add(
              Optional.ofNullable(comparison.times().get(contender))
                  .map(Times::withSpread)
                  .orElse(""));
        }
        cells.add(comparison.ratio(Contender.CONCORD).map(Times::format).orElse(""));
        cells.add(comparison.ratio(Contender.CONCORD_WITHOUT_REUSE).map(Times::format).orElse(""));
        System.err.println(String.join("  ", cells));
        table.row(cells.toArray(String[]::new));
        comparisons.add(comparison);
      }
    }
    report(
        "workloads",
        table
            + "\nConcord loses to the faster peer on: "
            + losses(comparisons, Contender.CONCORD)
            + ".\nWith reuse off, it loses on: "
            + losses(comparisons, Contender.CONCORD_WITHOUT_REUSE)
            + ".\n\n"
            + machine());
    if (write) {
      Files.writeString(root.resolve("docs/performance.svg"), Chart.of(comparisons));
    }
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
                })
        .toList();
  }

  private void measureLimits(Arena arena, Path trivial) throws IOException, InterruptedException {
    Table table = new Table("Measure", "Value");
    table.row("Heap per node of the DAG, intern table included", arena.bytesPerNode() + " bytes");
    for (Workload workload : Workload.values()) {
      // The search of bounded model checking grows much faster than its size, on any library.
      if (workload != Workload.BMC) {
        table.row(
            "Time of " + workload.title() + " at ten times the size",
            Times.format(arena.growth(workload, "z3")) + " times");
      }
    }
    for (String solver : solvers) {
      table.row(
          "`concord solve --solver " + solver + "` on a trivial file",
          startUp(solver, trivial).withSpread() + " ms");
    }
    report("limits", table.toString());
  }

  private Times startUp(String solver, Path trivial) throws IOException, InterruptedException {
    ProcessBuilder command =
        new ProcessBuilder(
            root.resolve("cli/target/concord/bin/concord").toString(),
            "solve",
            "--solver",
            solver,
            trivial.toString());
    List<Double> millis = new ArrayList<>();
    for (int i = 0; i <= STARTS; i++) {
      long start = System.nanoTime();
      if (command.redirectOutput(ProcessBuilder.Redirect.DISCARD).start().waitFor() != 0) {
        throw new IOException(command.command() + " failed");
      }
      millis.add((System.nanoTime() - start) / 1e6);
    }
    // The first start fills the caches.
    return new Times(millis.subList(1, millis.size()));
  }

  /** Prints a table, and writes it between the two marks of its section. */
  private void report(String section, String text) throws IOException {
    System.out.println(text);
    if (write) {
      Path page = root.resolve("docs/performance.md");
      String mark = "<!-- " + section + " -->";
      Files.writeString(
          page,
          Files.readString(page)
              .replaceFirst(
                  "(?s)" + mark + ".*" + mark,
                  Matcher.quoteReplacement(mark + "\n\n" + text + "\n" + mark)));
    }
  }
}
