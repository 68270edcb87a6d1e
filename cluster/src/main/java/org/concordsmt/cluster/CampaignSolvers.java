package org.concordsmt.cluster;

import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import org.concordsmt.cli.SolverOptions;
import org.concordsmt.testsuite.DifferentialRunner;

/** The solver options of a campaign, in a form that travels to executors. */
record CampaignSolvers(List<String> names, Duration timeout, boolean isolation, int depth)
    implements Serializable {
  static CampaignSolvers of(SolverOptions options) {
    return new CampaignSolvers(
        options.solvers(),
        options.timeout(),
        options.isolation(),
        DifferentialRunner.DEFAULT_DEPTH);
  }

  CampaignSolvers withDepth(int steps) {
    return new CampaignSolvers(names, timeout, isolation, steps);
  }

  /** Workers are pooled for each JVM, so every runner on an executor reuses the same ones. */
  DifferentialRunner runner() {
    return DifferentialRunner.of(names)
        .withTimeLimit(timeout)
        .withIsolation(isolation)
        .withDepth(depth);
  }

  /** Returns the lines of {@code campaign.txt} that these options give. */
  String settings() {
    return "solvers: " + String.join(",", names) + "\ntimeout: " + timeout.toMillis() + "ms\n";
  }
}
