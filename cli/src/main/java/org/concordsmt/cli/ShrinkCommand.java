package org.concordsmt.cli;

import com.google.common.base.Stopwatch;
import com.google.common.collect.Comparators;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.testsuite.ScriptSource;
import org.concordsmt.testsuite.fuzz.triage.BugReport;
import org.concordsmt.testsuite.fuzz.triage.Triage;
import org.concordsmt.testsuite.input.Compression;
import org.concordsmt.testsuite.input.ScriptFiles;
import org.concordsmt.testsuite.report.Slowdown;
import org.concordsmt.testsuite.shrink.AnyScript;
import org.concordsmt.testsuite.shrink.Race;
import org.concordsmt.testsuite.shrink.Search;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Makes a script that shows a bug small. */
@Command(
    name = "shrink",
    description =
        "Prints the smallest script found with the same symptom: a crash, an invalid model, a satisfiable core, a disagreement, a slowdown, or whatever a command tests.")
final class ShrinkCommand implements Callable<Integer> {
  private static final Duration PROGRESS_PERIOD = Duration.ofSeconds(2);

  @Spec private CommandSpec spec;
  @Mixin private SolverOptions solvers;
  @Mixin private CertifyOption certify;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description = "Print the best so far after this long (default: 2m).")
  private Duration time = Duration.ofMinutes(2);

  @Option(
      names = "--while",
      paramLabel = "COMMAND",
      description =
          "Shrink for as long as this command exits 0 within --timeout. It runs without a shell, and {} stands for the candidate's path.")
  private @Nullable String command;

  @Option(
      names = "--slowdown",
      paramLabel = "FACTOR",
      description =
          "Shrink for as long as the first of two --solvers takes this many times as long as the second.")
  private @Nullable Double slowdown;

  @Parameters(paramLabel = "FILE", description = "A script that shows the symptom.")
  private Path file = Path.of("");

  private final Stopwatch sinceProgress = Stopwatch.createStarted();

  @Override
  public Integer call() {
    if (command != null && slowdown != null) {
      throw new InvalidArgumentException("--while and --slowdown exclude each other");
    }
    if (solvers.jobs() < 1) {
      throw new InvalidArgumentException(
          "the number of jobs must be positive, not " + solvers.jobs());
    }
    Optional<String> small;
    String lacking;
    try (LastWords unused = command == null ? null : new LastWords();
        Search search = new Search(time, solvers.jobs(), this::showProgress)) {
      if (command != null) {
        small =
            shrinkWhile(
                new ExternalTest(
                    command,
                    candidateName(),
                    () -> Comparators.min(solvers.timeout(), search.remaining())),
                search);
        if (small.isEmpty() && !search.hasTime()) {
          throw new InvalidArgumentException(
              "the first run of the command did not end within --time");
        }
        lacking = "does not make the command exit 0 within --timeout";
      } else if (slowdown != null) {
        small = shrinkWhile(new Race(solvers.runner(), new Slowdown(slowdown)), search);
        lacking = "shows no such slowdown of at least " + Slowdown.LEAST_MILLIS + " ms";
      } else {
        small =
            new Triage(solvers.runner().withCertification(certify.isGiven()), time)
                .shrink(ScriptSource.ofFile(file), search)
                .map(BugReport::text);
        lacking = "shows no finding on " + String.join(", ", solvers.solvers());
      }
      if (small.isPresent() && !search.hasTime()) {
        spec.commandLine().getErr().println("--time has passed, so the script may shrink further");
      }
    }
    if (small.isEmpty()) {
      spec.commandLine().getErr().println(file + " " + lacking + ", so there is nothing to shrink");
      return ExitStatus.CLEAN;
    }
    spec.commandLine()
        .getOut()
        .print(small.get().endsWith("\n") ? small.get() : small.get() + "\n");
    spec.commandLine().getOut().flush();
    return ExitStatus.FINDING;
  }

  /** Some programs go by the ending of a file. */
  private String candidateName() {
    return Compression.plainName(String.valueOf(file.getFileName()));
  }

  private Optional<String> shrinkWhile(Predicate<String> symptom, Search search) {
    try (InputStream in = ScriptSource.ofFile(file).open()) {
      return Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8))
          .filter(symptom)
          .map(text -> AnyScript.shrink(text, symptom, search));
    } catch (IOException e) {
      throw new InvalidArgumentException("cannot read " + file + ": " + ScriptFiles.reason(e), e);
    }
  }

  private void showProgress(long tests, Supplier<String> best) {
    if (sinceProgress.elapsed().compareTo(PROGRESS_PERIOD) > 0) {
      sinceProgress.reset().start();
      spec.commandLine()
          .getErr()
          .printf(Locale.ROOT, "%,d characters after %,d tests%n", best.get().length(), tests);
    }
  }
}
