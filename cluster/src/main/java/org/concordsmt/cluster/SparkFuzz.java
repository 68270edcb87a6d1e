package org.concordsmt.cluster;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterators;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.broadcast.Broadcast;
import org.concordsmt.cli.FuzzOptions;
import org.concordsmt.cluster.FuzzBatch.Origin;
import org.concordsmt.cluster.FuzzBatch.Plan;
import org.concordsmt.cluster.Inputs.Input;
import org.concordsmt.testsuite.report.Tables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code fuzz} as a campaign. */
@Command(
    name = "fuzz",
    description = {
      "Runs the cases that 'concord fuzz' would.",
      "--out is required. It and --seeds are Hadoop paths; if it holds this campaign, that is resumed."
    })
final class SparkFuzz implements Callable<Integer> {
  /**
   * A campaign may have no end in number, so it is submitted in rounds of this many tasks a core.
   */
  private static final int ROUND = 100;

  @Spec private CommandSpec spec;
  @Mixin private CampaignOptions options;
  @Mixin private FuzzOptions fuzz;

  @Override
  public Integer call() throws IOException {
    if (asTyped("--out").isEmpty()) {
      throw new ParameterException(spec.commandLine(), "Missing required option: '--out=DIR'");
    }
    if (!asTyped("--logic").isEmpty() && !asTyped("--seeds").isEmpty()) {
      throw new ParameterException(spec.commandLine(), "--logic and --seeds exclude each other");
    }

    SparkConf settings = options.sparkSettings();
    Storage storage = new Storage(settings);
    List<Input> scripts =
        asTyped("--seeds").isEmpty() ? List.of() : Inputs.find(storage, asTyped("--seeds"));
    Origin origin = new Origin(fuzz.seed(), fuzz.logic(), scripts);
    // A wrong logic and useless seed scripts are refused here, before any solving.
    origin.cases(storage, spec.commandLine().getErr()::println).takenBy(options.solvers().names());
    String out = asTyped("--out").get(0);
    // A campaign goes on under the limit that was the default when it began.
    options.defaultTimeout(CampaignFolder.storedTimeout(storage, out).orElse(FuzzOptions.TIMEOUT));
    CampaignFolder folder = options.claim(storage, out, describe(origin));
    spec.commandLine().getErr().println("seed " + fuzz.seed());
    try (Campaign campaign = new Campaign(settings, folder)) {
      run(campaign, origin, Set.copyOf(folder.finishedBatches()));
      List<List<String>> groups = new ArrayList<>(Findings.group(campaign));
      if (!groups.isEmpty()) {
        groups.add(0, List.of("script", "finding", "cases", "group"));
        spec.commandLine().getOut().println(Tables.text(groups));
      }
      return options.finish(campaign, out, session -> {});
    }
  }

  private void run(Campaign campaign, Origin origin, Set<Integer> finished) {
    long count = fuzz.count().orElse(Long.MAX_VALUE);
    Instant deadline = fuzz.time().map(Instant.now()::plus).orElse(Instant.MAX);
    Broadcast<Plan> plan =
        campaign.broadcast(
            new Plan(
                origin,
                options.solvers(),
                fuzz.shrinkTime(),
                fuzz.drawsOptions(),
                count,
                deadline));
    Iterator<FuzzBatch> open =
        Stream.iterate(0, batch -> (long) batch * FuzzBatch.SIZE < count, batch -> batch + 1)
            .filter(batch -> !finished.contains(batch))
            .map(batch -> new FuzzBatch(batch, plan))
            .iterator();
    while (open.hasNext() && plan.value().hasTime()) {
      campaign.run(ImmutableList.copyOf(Iterators.limit(open, ROUND * campaign.cores())));
    }
  }

  /** Returns the values of an option as text, since a local path would mangle a URL. */
  private List<String> asTyped(String option) {
    return spec.findOption(option).originalStringValues();
  }

  private String describe(Origin origin) {
    OptionalLong count = fuzz.count();
    return "seed: "
        + origin.seed()
        + "\ncount: "
        + (count.isPresent() ? String.valueOf(count.getAsLong()) : "none")
        + "\n"
        + (fuzz.drawsOptions() ? "" : "options: none\n")
        + (origin.scripts().isEmpty()
            ? "logic: " + origin.logic() + "\n"
            : Inputs.describe(origin.scripts()));
  }
}
