package org.concordsmt.cluster;

import java.io.IOException;
import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.broadcast.Broadcast;
import org.concordsmt.cluster.Inputs.Input;
import org.concordsmt.testsuite.Row;
import org.concordsmt.testsuite.fuzz.CaseResult;
import org.concordsmt.testsuite.fuzz.Fuzzer;
import org.concordsmt.testsuite.fuzz.generate.Cases;
import org.concordsmt.testsuite.fuzz.triage.BugReport;
import org.jspecify.annotations.Nullable;

/** A range of case numbers. Its findings are shrunk where they are found. */
record FuzzBatch(int number, Broadcast<Plan> plan) implements Campaign.Batch {
  static final int SIZE = 20;

  /** Where cases come from: mutants of the scripts if there are any, or else the logic. */
  record Origin(long seed, String logic, List<Input> scripts) implements Serializable {
    Cases cases(Storage storage, Consumer<String> warnings) {
      return scripts.isEmpty()
          ? Cases.generated(seed, logic)
          : Cases.mutated(
              seed,
              scripts.stream().map(input -> storage.source(input.name(), input.path())).toList(),
              warnings);
    }
  }

  /** What all batches share. An executor holds one copy, and so reads the seed scripts once. */
  static final class Plan implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Origin origin;
    private final CampaignSolvers solvers;
    private final Duration shrinkTime;
    private final boolean drawsOptions;
    private final long count;
    private final Instant deadline;
    private transient @Nullable Fuzzer fuzzer;

    Plan(
        Origin origin,
        CampaignSolvers solvers,
        Duration shrinkTime,
        boolean drawsOptions,
        long count,
        Instant deadline) {
      this.origin = origin;
      this.solvers = solvers;
      this.shrinkTime = shrinkTime;
      this.drawsOptions = drawsOptions;
      this.count = count;
      this.deadline = deadline;
    }

    boolean hasTime() {
      return Instant.now().isBefore(deadline);
    }

    private synchronized Fuzzer fuzzer(Storage storage) {
      if (fuzzer == null) {
        // The driver has given the warnings.
        fuzzer =
            new Fuzzer(
                solvers.runner(), origin.cases(storage, warning -> {}), shrinkTime, drawsOptions);
      }
      return fuzzer;
    }
  }

  @Override
  public boolean mayStart() {
    return plan.value().hasTime();
  }

  @Override
  public List<Row> run(CampaignFolder folder) throws IOException {
    Fuzzer fuzzer = plan.value().fuzzer(folder.storage());
    List<Row> rows = new ArrayList<>();
    List<BugReport> discoveries = new ArrayList<>();
    long first = (long) number * SIZE;
    for (long n = first; n < Math.min(first + SIZE, plan.value().count); n++) {
      CaseResult trial = fuzzer.run(n);
      rows.addAll(trial.rowsIn(Findings::pathOf));
      trial.report().ifPresent(discoveries::add);
    }
    Findings.store(folder, number, discoveries);
    return rows;
  }
}
