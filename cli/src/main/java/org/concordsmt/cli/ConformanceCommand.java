package org.concordsmt.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.testsuite.Outcome;
import org.concordsmt.testsuite.Row;
import org.concordsmt.testsuite.bugs.KnownBugs;
import org.concordsmt.testsuite.conformance.Case;
import org.concordsmt.testsuite.conformance.ConformanceSuite;
import org.concordsmt.testsuite.jobs.Jobs;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs the conformance suite. */
@Command(
    name = "conformance",
    description =
        "Runs the conformance suite and prints the matrix of theories and services by solver.")
final class ConformanceCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private SolverOptions solvers;
  @Mixin private ReportOptions reports;

  @Option(
      names = "--only",
      paramLabel = "PREFIX",
      split = ",",
      description =
          "Run only the cases whose names start so, such as strings or bitvectors/bv-add.")
  private List<String> prefixes = new ArrayList<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Chooses the random operands (default: 0).")
  private long seed;

  @Option(
      names = "--known-bugs",
      paramLabel = "FILE",
      description = "A file of known bugs to consult beside the built-in one.")
  private @Nullable Path knownBugs;

  private record Run(Case test, String solver) {}

  @Override
  public Integer call() throws IOException {
    reports.check();
    KnownBugs bugs =
        knownBugs == null
            ? KnownBugs.builtIn()
            : KnownBugs.builtIn().plus(KnownBugs.read(knownBugs));
    List<String> chosen = solvers.solvers();
    ConformanceSuite suite = new ConformanceSuite(bugs, seed, solvers.timeout());
    List<Run> runs =
        chosen.stream()
            .flatMap(
                solver ->
                    suite.cases(solver).stream()
                        .filter(this::isWanted)
                        .map(test -> new Run(test, solver)))
            .toList();
    if (runs.isEmpty()) {
      throw new InvalidArgumentException(
          "no case has a name that starts with " + String.join(" or ", prefixes));
    }
    List<Row> stale = new ArrayList<>();
    try (ReportSession session = reports.open("concord conformance", runs.size())) {
      Jobs.run(
          solvers.jobs(),
          runs.iterator(),
          run -> suite.run(run.test(), run.solver(), solvers.effective(run.solver())),
          row -> {
            session.add(List.of(row));
            if (row.outcome() == Outcome.OK && !row.message().isEmpty()) {
              stale.add(row);
            }
          });
      int status = session.finish();
      stale.forEach(
          row ->
              spec.commandLine()
                  .getOut()
                  .println(row.file() + " on " + row.solver() + " " + row.message()));
      return status;
    }
  }

  private boolean isWanted(Case test) {
    return prefixes.isEmpty() || prefixes.stream().anyMatch(test.name()::startsWith);
  }
}
