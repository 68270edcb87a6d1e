package org.concordsmt.cli;

import com.google.common.base.Stopwatch;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.SolverException;
import org.concordsmt.testsuite.DifferentialRunner;
import org.concordsmt.testsuite.ScriptSource;
import org.concordsmt.testsuite.fuzz.CaseLoop;
import org.concordsmt.testsuite.fuzz.CaseResult;
import org.concordsmt.testsuite.fuzz.DefaultsFuzzer;
import org.concordsmt.testsuite.fuzz.Fuzzer;
import org.concordsmt.testsuite.fuzz.PendingCase;
import org.concordsmt.testsuite.fuzz.generate.Cases;
import org.concordsmt.testsuite.fuzz.triage.BugReport;
import org.concordsmt.testsuite.fuzz.triage.FindingFolder;
import org.concordsmt.testsuite.jobs.Jobs;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Hunts for bugs in solvers. */
@Command(
    name = "fuzz",
    description =
        "Generates or mutates scripts, compares the solvers on them, and saves each finding, shrunk.")
final class FuzzCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private SolverOptions solvers;
  @Mixin private CertifyOption certify;
  @Mixin private FuzzOptions options;
  @Mixin private ReportOptions reports;

  @Option(
      names = "--defaults",
      description =
          "Test provers as users get them: long conversations with reuse and workarounds on, also on auto.")
  private boolean defaults;

  @Option(
      names = "--replay",
      paramLabel = "FILE",
      description = "With --defaults: run this saved finding as the only case.")
  private @Nullable Path replay;

  @Option(
      names = "--resume",
      description = "Go on with the campaign in the --json file, under its seed.")
  private boolean resume;

  private long finished;

  @Override
  public Integer call() throws IOException {
    reports.check();
    if (replay != null && !defaults) {
      throw new InvalidArgumentException(
          "--replay needs --defaults; other findings replay with 'concord shrink'");
    }
    if (defaults && certify.isGiven()) {
      throw new InvalidArgumentException(
          "--certify and --defaults exclude each other; name a solver certified:X instead");
    }
    OptionalLong count = replay == null ? options.count() : OptionalLong.of(1);
    FindingFolder folder = new FindingFolder(options.out());
    if (!defaults) {
      solvers.defaultTimeout(FuzzOptions.TIMEOUT);
    }
    DifferentialRunner runner =
        defaults ? withAutoUnlessChosen() : solvers.runner().withCertification(certify.isGiven());
    EarlierCases earlier =
        resume
            ? EarlierCases.of(reports.earlierRows(settings()), runner.solvers())
            : EarlierCases.NONE;
    earlier.seed().ifPresent(this::continueUnder);
    earlier.rows().forEach(row -> BugReport.saved(row).ifPresent(folder::add));
    Function<Long, PendingCase> fuzzer =
        defaults
            ? defaultsFuzzer(runner)
            : new Fuzzer(runner, cases(), options.shrinkTime(), options.drawsOptions())::start;
    long expectedRows =
        count.isPresent()
            ? Math.max(0, count.getAsLong() * runner.solvers().size() - earlier.rows().size())
            : -1;

    Stopwatch clock = Stopwatch.createStarted();
    Iterator<Long> numbers =
        Stream.iterate(0L, number -> number + 1)
            .limit(count.orElse(Long.MAX_VALUE))
            .filter(number -> !earlier.numbers().contains(number))
            .takeWhile(
                number ->
                    options.time().map(limit -> clock.elapsed().compareTo(limit) < 0).orElse(true))
            .iterator();
    String title = "concord fuzz " + (defaults ? "--defaults " : "") + "--seed " + options.seed();
    try (LastWords unused = new LastWords();
        ReportSession session = reports.open(title, expectedRows, earlier.rows())) {
      run(numbers, fuzzer, folder, session);
      Duration elapsed = clock.elapsed();
      int status = session.finish();
      summarize(folder, elapsed);
      return status;
    }
  }

  /** Returns the options that decide what the case with a number is. */
  private String settings() {
    return (defaults ? "--defaults " : "")
        + (certify.isGiven() ? "--certify " : "")
        + (options.drawsOptions() ? "" : "--no-options ")
        + (options.seeds().isEmpty()
            ? "--logic " + options.logic()
            : options.seeds().stream()
                .map(folder -> "--seeds " + folder.normalize())
                .collect(Collectors.joining(" ")));
  }

  private void continueUnder(long seed) {
    if (spec.commandLine().getParseResult().hasMatchedOption("--seed") && options.seed() != seed) {
      throw new InvalidArgumentException(
          "cannot resume: the campaign has the seed " + seed + ", not " + options.seed());
    }
    options.setSeed(seed);
  }

  private void run(
      Iterator<Long> numbers,
      Function<Long, PendingCase> fuzzer,
      FindingFolder folder,
      ReportSession session) {
    Consumer<CaseResult> results =
        result -> {
          result.report().ifPresent(folder::add);
          session.add(result.rowsIn(file -> options.out().resolve(file).toString()), settings());
          finished++;
        };
    try (CaseLoop loop = new CaseLoop(solvers.jobs(), options.shrinkTime(), results)) {
      loop.run(numbers, fuzzer, options.time().isPresent());
    } catch (SolverException e) {
      if (!Jobs.isShuttingDown()) {
        throw e;
      }
    }
  }

  private Cases cases() {
    return defaults && options.seeds().isEmpty()
        ? Cases.conversations(options.seed(), options.logic())
        : options.cases(spec.commandLine().getErr()::println);
  }

  private DifferentialRunner withAutoUnlessChosen() {
    if (spec.commandLine().getParseResult().hasMatchedOption("--solvers")) {
      return solvers.runner();
    }
    List<String> all = new ArrayList<>(solvers.solvers());
    all.add("auto");
    return DifferentialRunner.of(all)
        .withTimeLimit(solvers.timeout())
        .withIsolation(solvers.isolation());
  }

  private Function<Long, PendingCase> defaultsFuzzer(DifferentialRunner runner) {
    // A referee has no workarounds and may crash, so it runs in a worker in any case.
    List<String> referees =
        SolverOptions.usualSolvers().stream().map(runner.withIsolation(true)::effective).toList();
    DefaultsFuzzer fuzzer = new DefaultsFuzzer(runner, referees, options.shrinkTime());
    if (replay != null) {
      ScriptSource script = ScriptSource.ofFile(replay);
      return number -> PendingCase.done(fuzzer.replay(script));
    }
    Cases cases = cases();
    return number -> fuzzer.start(cases, number);
  }

  private void summarize(FindingFolder folder, Duration elapsed) {
    PrintWriter out = spec.commandLine().getOut();
    double seconds = Math.max(1, elapsed.toMillis()) / 1000.0;
    out.printf(
        Locale.ROOT,
        "%nseed %d: %d cases in %.1f s, %.1f a second; %d distinct finding(s)%n",
        options.seed(),
        finished,
        seconds,
        finished / seconds,
        folder.groups().size());
    for (FindingFolder.Group group : folder.groups()) {
      out.printf(
          Locale.ROOT,
          "%-5s %3d x %s  %s%n",
          group.shortest().known() ? "known" : "new",
          group.count(),
          group.file(),
          group.shortest().group());
    }
    out.flush();
  }
}
