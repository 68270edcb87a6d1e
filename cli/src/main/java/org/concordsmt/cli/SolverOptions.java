package org.concordsmt.cli;

import com.google.common.io.CharStreams;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.SolverUnavailableException;
import org.concordsmt.core.solving.registry.Backends;
import org.concordsmt.core.solving.registry.Configuration;
import org.concordsmt.core.solving.registry.SolverStrings;
import org.concordsmt.core.text.smtlib.syntax.TextDecoder;
import org.concordsmt.testsuite.DifferentialRunner;
import org.concordsmt.testsuite.executable.Abilities;
import org.concordsmt.testsuite.input.ScriptFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that choose solvers and say how they run. */
public final class SolverOptions {
  /** Each job keeps a worker process per solver, so more than this should be asked for. */
  private static final int MOST_JOBS_BY_DEFAULT = 8;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--solvers",
      paramLabel = "A,B",
      description =
          "Solver strings, separated by commas (default: those of Z3, cvc5 and Bitwuzla that load, and any other backend but Yices).")
  private List<String> lists = new ArrayList<>();

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      description =
          "The limit for one script on one solver, such as 500ms or 2m (default: 10s; for fuzz, 500ms).")
  private Duration timeout = Duration.ofSeconds(10);

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "How many scripts run at once (default: the number of processors, up to 8).")
  private int jobs = Math.min(Runtime.getRuntime().availableProcessors(), MOST_JOBS_BY_DEFAULT);

  @Option(
      names = "--no-isolation",
      description = "Run the solvers in this process, where a crash ends the whole run.")
  private boolean inProcess;

  @Option(
      names = "--abilities",
      paramLabel = "FILE",
      description =
          "A JSON file of what each executable takes. One that it lacks is examined, and added.")
  private @Nullable Path abilitiesFile;

  private String abilities = "";
  private @Nullable DifferentialRunner runner;

  /** Returns the solver strings, as rows name them. */
  public List<String> solvers() {
    return runner().solvers();
  }

  /** Returns the string by which to open a solver, which is isolated unless the user says no. */
  public String effective(String solver) {
    return runner().effective(solver);
  }

  /** Returns the limit for one script on one solver. */
  public Duration timeout() {
    return timeout;
  }

  /**
   * Sets the limit that holds unless the user has given one. It must come before any other call.
   */
  public void defaultTimeout(Duration limit) {
    if (!spec.commandLine().getParseResult().hasMatchedOption("--timeout")) {
      timeout = limit;
    }
  }

  /** Returns how many scripts run at once. */
  public int jobs() {
    return jobs;
  }

  /** Tells whether solvers run in worker processes. */
  public boolean isolation() {
    return !inProcess;
  }

  /**
   * Returns a runner with these options, whose solvers have all been loaded once.
   *
   * @throws SolverException if an option is wrong, or a solver that was named cannot load
   */
  public DifferentialRunner runner() {
    if (runner == null) {
      List<String> named =
          lists.stream().flatMap(list -> SolverStrings.split(list).stream()).toList();
      adoptAbilities(named);
      DifferentialRunner all = configured(lists.isEmpty() ? usualSolvers() : named);
      runner =
          configured(all.solvers().parallelStream().filter(solver -> loads(all, solver)).toList());
    }
    return runner;
  }

  private void adoptAbilities(List<String> named) {
    if (abilitiesFile == null) {
      return;
    }
    String stored = "";
    try {
      if (Files.exists(abilitiesFile)) {
        try (Reader in = new TextDecoder(Files.newInputStream(abilitiesFile))) {
          stored = CharStreams.toString(in);
        }
      }
      int known = Abilities.adopt(stored, abilitiesFile.toString(), List.of()).size();
      Map<String, Abilities> all = Abilities.adopt(stored, abilitiesFile.toString(), named);
      abilities = Abilities.write(all);
      if (all.size() > known) {
        Files.writeString(abilitiesFile, abilities);
      }
    } catch (IOException e) {
      throw new InvalidArgumentException(
          "cannot use " + abilitiesFile + ": " + ScriptFiles.reason(e), e);
    }
  }

  /** Returns what the file of {@code --abilities} says, or the empty string without one. */
  public String abilities() {
    runner();
    return abilities;
  }

  /** An extra would change the rows, and so the baselines, of whoever names no solver. */
  static List<String> usualSolvers() {
    return SolverContextFactory.installedSolvers().stream()
        .filter(name -> !Backends.isExtra(name))
        .toList();
  }

  private DifferentialRunner configured(List<String> solvers) {
    return DifferentialRunner.of(solvers)
        .withTimeLimit(timeout)
        .withJobs(jobs)
        .withIsolation(!inProcess);
  }

  private boolean loads(DifferentialRunner candidates, String solver) {
    try (SolverContext context =
        SolverContextFactory.createSolverContext(candidates.effective(solver))) {
      context.getVersion();
      if (!Configuration.parse(solver).options().isEmpty()) {
        // A prover refuses a wrong option, which should end the command before any row.
        context.newProverEnvironment().close();
      }
      return true;
    } catch (SolverUnavailableException e) {
      if (!lists.isEmpty()) {
        throw e;
      }
      spec.commandLine().getErr().println("leaving out " + solver + ": " + e.getMessage());
      return false;
    }
  }
}
