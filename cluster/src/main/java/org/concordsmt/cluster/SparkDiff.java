package org.concordsmt.cluster;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.apache.spark.SparkConf;
import org.concordsmt.cli.DepthOption;
import org.concordsmt.cluster.Inputs.Input;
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
    SparkConf settings = options.sparkSettings();
    Storage storage = new Storage(settings);
    List<Input> inputs = Inputs.find(storage, paths);
    CampaignFolder folder =
        options.claim(
            storage,
            out,
            Inputs.describe(inputs) + (depth.isGiven() ? "depth: " + depth.steps() + "\n" : ""));
    Set<Integer> finished = Set.copyOf(folder.finishedBatches());
    List<DiffBatch> plan = DiffBatch.plan(inputs, options.solvers().withDepth(depth.steps()));
    List<DiffBatch> open =
        plan.stream().filter(batch -> !finished.contains(batch.number())).toList();
    spec.commandLine()
        .getErr()
        .println(
            inputs.size() + " scripts; " + open.size() + " of " + plan.size() + " batches to run");
    try (Campaign campaign = new Campaign(settings, folder)) {
      campaign.run(open);
      return options.finish(campaign, out);
    }
  }
}
