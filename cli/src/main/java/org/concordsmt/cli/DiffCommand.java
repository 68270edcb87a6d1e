package org.concordsmt.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.testsuite.DifferentialRunner;
import org.concordsmt.testsuite.Row;
import org.concordsmt.testsuite.ScriptSource;
import org.concordsmt.testsuite.report.RowKey;
import org.concordsmt.testsuite.report.Slowdown;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Compares solvers on scripts. */
@Command(
    name = "diff",
    description =
        "Runs every script on every solver, compares the verdicts with each other and with :status, and validates the models.")
final class DiffCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private SolverOptions solvers;
  @Mixin private CertifyOption certify;
  @Mixin private DepthOption depth;
  @Mixin private VerbatimOption verbatim;
  @Mixin private ReportOptions reports;
  @Mixin private SlowdownOption slowdown;

  @Option(
      names = "--resume",
      description = "Keep the finished scripts of the --json file, and run the rest.")
  private boolean resume;

  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description =
          "Scripts, or folders with .smt2, .smt, .btor2, .btor, .vmt or .sy files, plain or as .gz, .bz2, .xz or .zst.")
  private List<Path> paths = List.of();

  @Override
  public Integer call() throws IOException {
    reports.check();
    Optional<Slowdown> tooSlow = slowdown.get(reports);
    List<ScriptSource> scripts = DifferentialRunner.findScripts(paths);
    if (scripts.isEmpty()) {
      throw new InvalidArgumentException(
          "there is no .smt2, .btor2, .btor, .vmt or .sy file in " + paths);
    }
    boolean asTheyStand = verbatim.isGivenFor(solvers.solvers());
    String settings =
        "--depth "
            + depth.steps()
            + (asTheyStand ? " --verbatim" : "")
            + (certify.isGiven() ? " --certify" : "");
    List<Row> earlier = new ArrayList<>(resume ? reports.earlierRows(settings) : List.of());
    DifferentialRunner runner =
        solvers
            .runner()
            .withDepth(depth.steps())
            .withVerbatim(asTheyStand)
            .withCertification(certify.isGiven());
    Set<RowKey> done = earlier.stream().map(RowKey::of).collect(Collectors.toSet());
    List<ScriptSource> open =
        scripts.stream().filter(script -> !done.containsAll(keys(script))).toList();
    if (resume) {
      // A script with only some of its rows runs again, so that its solvers are compared.
      Set<RowKey> again =
          open.stream().flatMap(script -> keys(script).stream()).collect(Collectors.toSet());
      earlier.removeIf(row -> again.contains(RowKey.of(row)));
      spec.commandLine()
          .getErr()
          .println("resuming: " + open.size() + " of " + scripts.size() + " scripts are left");
    }
    long expectedRows = (long) open.size() * runner.solvers().size();
    try (ReportSession session = reports.open("concord diff", expectedRows, earlier)) {
      runner.run(open, rows -> session.add(rows, settings));
      Map<String, ScriptSource> byName =
          scripts.stream()
              .collect(
                  Collectors.toMap(ScriptSource::name, script -> script, (first, same) -> first));
      tooSlow.ifPresent(
          limit ->
              session.findSlowdowns(
                  limit,
                  row ->
                      Optional.ofNullable(byName.get(row.file()))
                          .map(
                              script ->
                                  runner.withSolvers(List.of(row.solver())).run(script).get(0))));
      return session.finish();
    }
  }

  private List<RowKey> keys(ScriptSource script) {
    return solvers.solvers().stream().map(solver -> new RowKey(script.name(), solver)).toList();
  }
}
