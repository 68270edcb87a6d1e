package org.concordsmt.cluster;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.apache.spark.SparkConf;
import org.concordsmt.cli.DepthOption;
import org.concordsmt.cli.SlowdownOption;
import org.concordsmt.cli.VerbatimOption;
import org.concordsmt.cluster.Inputs.Input;
import org.concordsmt.testsuite.Row;
import org.concordsmt.testsuite.report.Slowdown;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code diff} as a campaign. */
@Command(name = "diff", description = "Runs every script on every solver, as 'concord diff' does.")
final class SparkDiff implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private CampaignOptions options;
  @Mixin private DepthOption depth;
  @Mixin private VerbatimOption verbatim;
  @Mixin private SlowdownOption slowdown;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "A Hadoop folder for the results. If it holds this campaign, that is resumed.")
  private String out = "";

  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "Hadoop paths of scripts or folders.")
  private List<String> paths = List.of();

  @Override
  public Integer call() throws IOException {
    Optional<Slowdown> tooSlow = slowdown.get(options.reports());
    SparkConf settings = options.sparkSettings();
    Storage storage = new Storage(settings);
    List<Input> inputs = Inputs.find(storage, paths);
    boolean asTheyStand = verbatim.isGivenFor(options.solvers().names());
    CampaignFolder folder =
        options.claim(
            storage,
            out,
            Inputs.describe(inputs)
                + (depth.isGiven() ? "depth: " + depth.steps() + "\n" : "")
                + (asTheyStand ? "verbatim: true\n" : ""));
    Set<Integer> finished = Set.copyOf(folder.finishedBatches());
    CampaignSolvers solvers = options.solvers().forDiff(depth.steps(), asTheyStand);
    List<DiffBatch> plan = DiffBatch.plan(inputs, solvers);
    List<DiffBatch> open =
        plan.stream().filter(batch -> !finished.contains(batch.number())).toList();
    spec.commandLine()
        .getErr()
        .println(
            inputs.size() + " scripts; " + open.size() + " of " + plan.size() + " batches to run");
    try (Campaign campaign = new Campaign(settings, folder)) {
      campaign.run(open);
      Function<Row, Optional<Row>> again =
          row ->
              inputs.stream()
                  .filter(input -> input.name().equals(row.file()))
                  .findFirst()
                  .map(input -> campaign.measure(input, row.solver(), solvers));
      return options.finish(
          campaign,
          out,
          session -> tooSlow.ifPresent(limit -> session.findSlowdowns(limit, again)));
    }
  }
}
