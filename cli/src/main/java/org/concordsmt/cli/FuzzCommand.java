package org.concordsmt.cli;

import com.google.common.base.Stopwatch;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Iterator;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.concordsmt.testsuite.fuzz.Cases;
import org.concordsmt.testsuite.fuzz.FindingFolder;
import org.concordsmt.testsuite.fuzz.Fuzzer;
import org.concordsmt.testsuite.fuzz.Trial;
import org.concordsmt.testsuite.jobs.Jobs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Hunts for bugs in solvers. */
@Command(
    name = "fuzz",
    description =
        "Generates or mutates scripts, compares the solvers on them, and saves each finding, shrunk.")
final class FuzzCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private SolverOptions solvers;
  @Mixin private FuzzOptions options;
  @Mixin private ReportOptions reports;

  private long finished;

  @Override
  public Integer call() throws IOException {
    reports.check();
    OptionalLong count = options.count();
    Cases cases = options.cases(spec.commandLine().getErr()::println);
    FindingFolder folder = new FindingFolder(options.out());
    Fuzzer fuzzer = new Fuzzer(solvers.runner(), cases, options.shrinkTime());
    long expectedRows = count.isPresent() ? count.getAsLong() * solvers.solvers().size() : -1;

    Stopwatch clock = Stopwatch.createStarted();
    Iterator<Long> numbers =
        Stream.iterate(0L, number -> number + 1)
            .limit(count.orElse(Long.MAX_VALUE))
            .takeWhile(
                number ->
                    options.time().map(limit -> clock.elapsed().compareTo(limit) < 0).orElse(true))
            .iterator();
    try (ReportSession session =
        reports.open("concord fuzz --seed " + options.seed(), expectedRows)) {
      Jobs.<Long, Trial>run(
          solvers.jobs(),
          numbers,
          fuzzer::run,
          trial -> {
            trial.discovery().ifPresent(folder::add);
            session.add(trial.rows());
            finished++;
          });
      Duration elapsed = clock.elapsed();
      int status = session.finish();
      summarize(folder, elapsed);
      return status;
    }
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
