package org.concordsmt.testsuite;

import com.google.common.collect.Comparators;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.api.SolverUnavailableException;
import org.concordsmt.core.solving.registry.Executable;
import org.concordsmt.testsuite.executable.Abilities;
import org.concordsmt.testsuite.input.ScriptFiles;
import org.concordsmt.testsuite.jobs.Jobs;

/**
 * Runs scripts on several solvers, compares the verdicts with each other and with {@code :status},
 * and validates every model. Every verdict is the named solver's own: nothing is reused.
 *
 * <pre>{@code
 * List<Row> rows = DifferentialRunner.of(List.of("z3", "cvc5")).run(ScriptSource.ofFile(path));
 * }</pre>
 *
 * <p>A runner is immutable and thread-safe. A bad script or a failing solver gives rows, never an
 * exception.
 */
public final class DifferentialRunner {
  /** The transitions to which a transition system is checked, unless another depth is set. */
  public static final int DEFAULT_DEPTH = 20;

  /** The worker that writes proofs may have to start first. */
  private static final Duration LEAST_TIME_TO_CERTIFY = Duration.ofSeconds(2);

  private final List<String> solvers;
  private final Duration timeLimit;
  private final int jobs;
  private final boolean isolation;
  private final int depth;
  private final boolean verbatim;
  private final boolean certification;

  private DifferentialRunner(
      List<String> solvers,
      Duration timeLimit,
      int jobs,
      boolean isolation,
      int depth,
      boolean verbatim,
      boolean certification) {
    this.certification = certification;
    this.solvers = solvers;
    this.timeLimit = timeLimit;
    this.jobs = jobs;
    this.isolation = isolation;
    this.depth = depth;
    this.verbatim = verbatim;
  }

  /**
   * Returns a runner with a time limit of 10 seconds, one job, and isolation. An executable is
   * asked once what it takes, and from then on this JVM sends it those operators unchanged.
   *
   * @throws InvalidArgumentException if there is no solver, or a string is wrong or repeated
   * @throws SolverUnavailableException if a solver is not installed
   */
  public static DifferentialRunner of(List<String> solvers) {
    if (solvers.isEmpty()) {
      throw new InvalidArgumentException("at least one solver is needed");
    }
    Set<String> names = new LinkedHashSet<>();
    for (String solver : solvers) {
      try (SolverContext context = SolverContextFactory.createSolverContext(solver)) {
        if (!names.add(context.getSolverName())) {
          throw new InvalidArgumentException("the solver " + solver + " is named twice");
        }
      }
      Abilities.examine(solver);
    }
    return new DifferentialRunner(
        List.copyOf(names), Duration.ofSeconds(10), 1, true, DEFAULT_DEPTH, false, false);
  }

  /**
   * Sets the time that one script may take on one solver, for all of its checks together.
   *
   * @throws InvalidArgumentException unless the limit is positive
   */
  public DifferentialRunner withTimeLimit(Duration limit) {
    if (limit.isNegative() || limit.isZero()) {
      throw new InvalidArgumentException("the time limit must be positive, not " + limit);
    }
    return new DifferentialRunner(solvers, limit, jobs, isolation, depth, verbatim, certification);
  }

  /**
   * Sets how many scripts run at once.
   *
   * @throws InvalidArgumentException unless the number is positive
   */
  public DifferentialRunner withJobs(int jobs) {
    if (jobs < 1) {
      throw new InvalidArgumentException("the number of jobs must be positive, not " + jobs);
    }
    return new DifferentialRunner(
        solvers, timeLimit, jobs, isolation, depth, verbatim, certification);
  }

  /**
   * Sets whether solvers run in worker processes, so that a crash costs one row. That needs {@code
   * concord-backend-process}. Rows name the solver in the same way in both cases.
   */
  public DifferentialRunner withIsolation(boolean isolation) {
    return new DifferentialRunner(
        solvers, timeLimit, jobs, isolation, depth, verbatim, certification);
  }

  /**
   * Sets the transitions to which a transition system is checked. Its row has an answer for each
   * property.
   *
   * @throws InvalidArgumentException if the depth is negative
   */
  public DifferentialRunner withDepth(int depth) {
    if (depth < 0) {
      throw new InvalidArgumentException("the depth cannot be negative, but is " + depth);
    }
    return new DifferentialRunner(
        solvers, timeLimit, jobs, isolation, depth, verbatim, certification);
  }

  /**
   * Sets whether an executable gets each script as it stands, which also tests its parser. Its
   * models are then not validated, and native options in its solver string do not reach it. Other
   * solvers get the script as usual.
   */
  public DifferentialRunner withVerbatim(boolean verbatim) {
    return new DifferentialRunner(
        solvers, timeLimit, jobs, isolation, depth, verbatim, certification);
  }

  /**
   * Sets whether each {@code unsat} is certified, which finds a wrong one that all solvers share.
   * That gets the time limit once more for each script, and at least two seconds.
   */
  public DifferentialRunner withCertification(boolean certification) {
    return new DifferentialRunner(
        solvers, timeLimit, jobs, isolation, depth, verbatim, certification);
  }

  /**
   * Returns a runner with the same settings for other solvers.
   *
   * @throws InvalidArgumentException if there is no solver, or a string is wrong or repeated
   * @throws SolverUnavailableException if a solver is not installed
   */
  public DifferentialRunner withSolvers(List<String> others) {
    return new DifferentialRunner(
        of(others).solvers, timeLimit, jobs, isolation, depth, verbatim, certification);
  }

  /** Returns the solver strings in their normal form, as rows name them. */
  public List<String> solvers() {
    return solvers;
  }

  /** Returns the time that one script may take on one solver. */
  public Duration timeLimit() {
    return timeLimit;
  }

  /** Returns the string by which this runner opens a solver, such as "isolated:z3" for "z3". */
  public String effective(String solver) {
    return isolation ? "isolated:" + solver : solver;
  }

  /**
   * Runs one script on the calling thread, and returns a row per solver, in their order.
   *
   * @throws SolverStateException if the thread is interrupted or the JVM is shutting down, since
   *     the rows would blame that on the solvers
   */
  public List<Row> run(ScriptSource script) {
    // The source is opened once, since it may be a pipe.
    Optional<byte[]> text = verbatim ? bytes(script) : Optional.empty();
    LoadedScript loaded =
        LoadedScript.read(
            text.map(read -> ScriptSource.of(script.name(), () -> new ByteArrayInputStream(read)))
                .orElse(script),
            timeLimit);
    List<Attempt> attempts = new ArrayList<>();
    Optional<Certificates> certificates =
        certification
            ? Optional.of(new Certificates(Comparators.max(timeLimit, LEAST_TIME_TO_CERTIFY)))
            : Optional.empty();
    for (String solver : solvers) {
      Optional<Executable> executable = text.flatMap(unused -> Executable.of(solver));
      attempts.add(
          executable.isPresent()
              ? ScriptRun.runVerbatim(
                  loaded, text.orElseThrow(), solver, executable.get(), timeLimit)
              : ScriptRun.run(loaded, solver, effective(solver), timeLimit, depth, certificates));
      Jobs.requireNotStopped(script.toString());
    }
    return Judge.judge(attempts);
  }

  /**
   * Returns the text of a script; without one, reading it in the usual way gives the rows that say
   * why.
   */
  private static Optional<byte[]> bytes(ScriptSource script) {
    try (InputStream in = script.open()) {
      return Optional.of(in.readAllBytes());
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  /**
   * Runs scripts, and hands the rows of each to {@code results} as it finishes, on the calling
   * thread.
   */
  public void run(Iterable<ScriptSource> scripts, Consumer<? super List<Row>> results) {
    Jobs.<ScriptSource, List<Row>>run(jobs, scripts.iterator(), this::run, results);
  }

  /**
   * Returns the scripts among files and folders. In a folder, those are the files that end in
   * {@code .smt2}, {@code .btor2}, {@code .btor}, {@code .vmt} or {@code .sy}, compressed or not,
   * in any letter case, and those in {@code .smt} that hold SMT-LIB 2.
   */
  public static List<ScriptSource> findScripts(List<Path> paths) {
    return ScriptFiles.find(paths).stream().map(ScriptSource::ofFile).toList();
  }

  /**
   * Compares the rows that separate runs gave for one script, and returns them with their
   * disagreements marked. If one of them is a finding already, they are returned as they are.
   */
  public static List<Row> compare(List<Row> rows) {
    if (rows.stream().anyMatch(row -> row.finding() != Finding.NONE)) {
      return List.copyOf(rows);
    }
    return Judge.judge(rows.stream().map(Attempt::of).toList());
  }
}
