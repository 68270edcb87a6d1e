package org.concordsmt.cluster;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.concordsmt.cli.CertifyOption;
import org.concordsmt.cli.ExitStatus;
import org.concordsmt.cli.ReportOptions;
import org.concordsmt.cli.ReportSession;
import org.concordsmt.cli.SolverOptions;
import org.concordsmt.cluster.Campaign.Kind;
import org.concordsmt.testsuite.report.Status;
import org.concordsmt.testsuite.report.Tables;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the campaigns' commands share: the solvers, and the way they end. */
final class CampaignOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--resume",
      description = "Accepted as in 'concord diff'; a campaign always resumes.")
  @SuppressWarnings("unused")
  private boolean resume;

  @Mixin private SolverOptions solvers;
  @Mixin private CertifyOption certify;
  @Mixin private ReportOptions reports;

  CampaignSolvers solvers() {
    return CampaignSolvers.of(solvers, certify.isGiven());
  }

  void defaultTimeout(Duration limit) {
    solvers.defaultTimeout(limit);
  }

  ReportOptions reports() {
    return reports;
  }

  SparkConf sparkSettings() {
    boolean capped = spec.commandLine().getParseResult().hasMatchedOption("--jobs");
    return ((SparkMain) spec.root().userObject())
        .settings(
            spec.qualifiedName(), capped ? OptionalInt.of(solvers.jobs()) : OptionalInt.empty());
  }

  /** Checks every output, and takes the folder for a campaign with these further settings. */
  CampaignFolder claim(Storage storage, String out, String settings) {
    reports.check();
    return CampaignFolder.claim(
        storage, out, "command: " + spec.name() + "\n" + solvers().settings() + settings);
  }

  /**
   * Prints the result, and returns the exit status. Only a report file or a baseline makes the
   * driver read rows, from the finished folder, as {@code concord report} does.
   */
  int finish(Campaign campaign, String out, Consumer<ReportSession> lastStep) throws IOException {
    CampaignFolder folder = campaign.folder().value();
    if (!reports.isEmpty()) {
      try (ReportSession session = reports.open(spec.qualifiedName(), -1)) {
        folder.finishedBatches().forEach(batch -> session.add(folder.rows(batch)));
        lastStep.accept(session);
        return session.finish();
      }
    }
    Map<Kind, Long> counts = campaign.count();
    List<List<String>> table = new ArrayList<>();
    table.add(line("solver", Status::toString));
    for (String solver : solvers.solvers()) {
      table.add(
          line(
              solver,
              status ->
                  String.valueOf(
                      sum(counts, k -> k.solver().equals(solver) && k.status() == status))));
    }
    PrintWriter console = spec.commandLine().getOut();
    console.println(Tables.text(table));
    console.println(
        sum(counts, kind -> true)
            + " rows are in "
            + out
            + "; 'concord report' gives the details.");
    if (sum(counts, kind -> kind.status() == Status.FINDING) > 0) {
      return ExitStatus.FINDING;
    }
    return sum(counts, Kind::unreadable) > 0 ? ExitStatus.USAGE : ExitStatus.CLEAN;
  }

  private static List<String> line(String label, Function<Status, String> cell) {
    return Stream.concat(Stream.of(label), Arrays.stream(Status.values()).map(cell)).toList();
  }

  private static long sum(Map<Kind, Long> counts, Predicate<Kind> wanted) {
    return counts.entrySet().stream()
        .filter(e -> wanted.test(e.getKey()))
        .mapToLong(Map.Entry::getValue)
        .sum();
  }
}
