package org.concordsmt.benchmarks.compare;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.collect.MapDifference;
import com.google.common.collect.Maps;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.concordsmt.benchmarks.work.OwnParsers;

/**
 * Times the recorded work of real tools as whole, cold processes: through {@code concord solve},
 * and through the parser in the solver's own binding.
 */
final class ToolSection {
  private static final String AUTO = "auto";
  private static final String WITHOUT_YICES = "auto without Yices";
  private static final Duration OWN_PARSER_LIMIT = Duration.ofMinutes(10);

  /** Concord is stopped after this many times the own parser's time, and the grace below. */
  private static final int WORST_RATIO = 5;

  private static final Duration GRACE = Duration.ofSeconds(20);

  private final Path distribution;
  private final Path scratch;
  private final List<Row> rows = new ArrayList<>();

  private record Run(Duration time, boolean stopped, Map<Integer, String> decided) {
    String seconds() {
      return (stopped ? "over " : "") + Times.format(time.toMillis() / 1e3);
    }
  }

  private record Row(ScriptFamily family, String solver, String baseline, Run own, Run ours) {
    double ratio() {
      return (double) ours.time().toNanos() / own.time().toNanos();
    }

    String ratioCell() {
      return (ours.stopped() ? "over " : "") + Times.ratio(ratio(), 1);
    }

    String solverCell() {
      return solver.equals(baseline)
          ? solver
          : solver.replace(AUTO, "`auto`") + ", against " + baseline;
    }

    MapDifference<Integer, String> answers() {
      return Maps.difference(own.decided(), ours.decided());
    }

    List<String> cells() {
      return List.of(
          family.name(),
          solverCell(),
          Times.count(family.checks()),
          own.seconds(),
          ours.seconds(),
          ratioCell(),
          Times.count(answers().entriesOnlyOnLeft().size()),
          Times.count(answers().entriesOnlyOnRight().size()),
          Times.count(answers().entriesDiffering().size()));
    }
  }

  /** Prepares to run the {@code concord} of a distribution, with outputs in {@code scratch}. */
  ToolSection(Path distribution, Path scratch) {
    this.distribution = distribution;
    this.scratch = scratch;
  }

  /**
   * Runs a family on each solver, and on {@code auto} against the first of them.
   *
   * @throws IOException if a solver's own parser decides nothing or does not finish
   */
  void measure(ScriptFamily family, List<String> solvers) throws IOException, InterruptedException {
    for (String solver : solvers) {
      Run own = run(ownParser(family, solver), OWN_PARSER_LIMIT);
      if (own.stopped() || own.decided().isEmpty()) {
        throw new IOException(
            "the parser of "
                + solver
                + " does not get through "
                + family.name()
                + "; choose another solver with --families");
      }
      for (String ours :
          solver.equals(solvers.get(0)) ? List.of(solver, AUTO, WITHOUT_YICES) : List.of(solver)) {
        ProcessBuilder concord =
            new ProcessBuilder(
                (ours.equals(WITHOUT_YICES) ? withoutYices() : distribution)
                    .resolve("bin/concord")
                    .toString(),
                "solve",
                "--solver",
                ours.equals(WITHOUT_YICES) ? AUTO : ours,
                family.joined().toString());
        Row row =
            new Row(
                family,
                ours,
                solver,
                own,
                run(concord, own.time().multipliedBy(WORST_RATIO).plus(GRACE)));
        System.err.println(String.join("  ", row.cells()));
        rows.add(row);
      }
    }
  }

  /**
   * Returns a copy of the distribution with the solvers of concord-all, which has been started
   * once.
   */
  private Path withoutYices() throws IOException, InterruptedException {
    Path copy = scratch.resolve("without-yices");
    if (Files.notExists(copy)) {
      Path launcher = Files.createDirectories(copy.resolve("bin")).resolve("concord");
      Files.copy(distribution.resolve("bin/concord"), launcher, StandardCopyOption.COPY_ATTRIBUTES);
      Path jars = Files.createDirectory(copy.resolve("lib"));
      try (DirectoryStream<Path> all =
          Files.newDirectoryStream(
              distribution.resolve("lib"),
              jar -> !jar.getFileName().toString().contains("yices"))) {
        for (Path jar : all) {
          Files.copy(jar, jars.resolve(jar.getFileName()));
        }
      }
      run(new ProcessBuilder(launcher.toString(), "--version"), OWN_PARSER_LIMIT);
    }
    return copy;
  }

  /** Tells whether some check was {@code sat} on one side and {@code unsat} on the other. */
  boolean hasOppositeAnswers() {
    return rows.stream().anyMatch(row -> !row.answers().entriesDiffering().isEmpty());
  }

  String report() {
    MarkdownTable table =
        new MarkdownTable(
            "Family",
            "Solver",
            "Checks",
            "Own parser, s",
            "Concord, s",
            "Concord over own parser",
            "Lost",
            "Gained",
            "Opposite");
    rows.forEach(row -> table.row(row.cells()));
    return table
        + "\nThe geometric mean of the ratios is "
        + mean(row -> row.solver().equals(row.baseline()))
        + " on the named solvers, "
        + mean(row -> row.solver().equals(AUTO))
        + " on `auto`, and "
        + mean(row -> row.solver().equals(WITHOUT_YICES))
        + " on `auto` without Yices.\n";
  }

  /** Returns a table with one row for each family. */
  MarkdownTable summary() {
    MarkdownTable table =
        new MarkdownTable(
            "Recorded from", "On the same solver", "On `auto`", "On `auto` without Yices");
    for (ScriptFamily family : rows.stream().map(Row::family).distinct().toList()) {
      table.row(
          family.name(),
          ratios(family, Row::baseline),
          ratios(family, row -> AUTO),
          ratios(family, row -> WITHOUT_YICES));
    }
    return table;
  }

  private String ratios(ScriptFamily family, Function<Row, String> solver) {
    return rows.stream()
        .filter(row -> row.family().equals(family) && row.solver().equals(solver.apply(row)))
        .map(
            row ->
                row.ratioCell()
                    + (row.solver().equals(row.baseline()) ? " on " : " against ")
                    + row.baseline())
        .collect(Collectors.joining(", "));
  }

  private String mean(Predicate<Row> counts) {
    double logarithm =
        rows.stream().filter(counts).mapToDouble(row -> Math.log(row.ratio())).average().orElse(0);
    return Times.ratio(Math.exp(logarithm), 1);
  }

  private ProcessBuilder ownParser(ScriptFamily family, String solver) throws IOException {
    List<String> arguments = new ArrayList<>(List.of(solver));
    family.scripts().forEach(script -> arguments.add(script.toString()));
    // As in the launcher, the command's jar comes first, so that both sides load Z3 from a cache.
    List<String> classPath = new ArrayList<>();
    Path jars = distribution.resolve("lib");
    try (DirectoryStream<Path> command = Files.newDirectoryStream(jars, "concord-cli*.jar")) {
      command.forEach(jar -> classPath.add(jar.toString()));
    }
    classPath.add(ChildJvm.classPathWith(jars));
    // The parsers recurse over the depth of a term.
    return ChildJvm.command(
        List.of("-Xss512m"),
        String.join(File.pathSeparator, classPath),
        OwnParsers.class,
        arguments);
  }

  private Run run(ProcessBuilder command, Duration limit) throws IOException, InterruptedException {
    Path output = scratch.resolve("output");
    command.redirectOutput(output.toFile()).redirectError(ProcessBuilder.Redirect.DISCARD);
    long start = System.nanoTime();
    Process process = command.start();
    try {
      boolean stopped = !process.waitFor(limit.toNanos(), TimeUnit.NANOSECONDS);
      Duration time = Duration.ofNanos(System.nanoTime() - start);
      return new Run(time, stopped, ScriptFamily.decided(Files.readAllLines(output, ISO_8859_1)));
    } finally {
      process.destroyForcibly().waitFor();
    }
  }
}
