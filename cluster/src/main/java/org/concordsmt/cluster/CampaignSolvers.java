package org.concordsmt.cluster;

import com.google.common.hash.Hashing;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import org.concordsmt.cli.SolverOptions;
import org.concordsmt.testsuite.DifferentialRunner;
import org.concordsmt.testsuite.executable.Abilities;

/** The solver options of a campaign, in a form that travels to executors. */
record CampaignSolvers(
    List<String> names,
    Duration timeout,
    boolean isolation,
    int depth,
    String abilities,
    boolean verbatim,
    boolean certification)
    implements Serializable {
  static CampaignSolvers of(SolverOptions options, boolean certification) {
    return new CampaignSolvers(
        options.solvers(),
        options.timeout(),
        options.isolation(),
        DifferentialRunner.DEFAULT_DEPTH,
        options.abilities(),
        false,
        certification);
  }

  CampaignSolvers forDiff(int steps, boolean asTheyStand) {
    return new CampaignSolvers(
        names, timeout, isolation, steps, abilities, asTheyStand, certification);
  }

  /** Workers are pooled for each JVM, so every runner on an executor reuses the same ones. */
  DifferentialRunner runner() {
    Abilities.adopt(abilities, "--abilities", names);
    return DifferentialRunner.of(names)
        .withVerbatim(verbatim)
        .withCertification(certification)
        .withTimeLimit(timeout)
        .withIsolation(isolation)
        .withDepth(depth);
  }

  /** Returns the lines of {@code campaign.txt} that these options give. */
  String settings() {
    return "solvers: "
        + String.join(",", names)
        + "\ntimeout: "
        + timeout.toMillis()
        + "ms\n"
        + (certification ? "certify: true\n" : "")
        + (abilities.isEmpty()
            ? ""
            : "abilities: "
                + Hashing.sha256().hashString(abilities, StandardCharsets.UTF_8)
                + "\n");
  }
}
