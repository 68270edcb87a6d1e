package org.concordsmt.cli;

import java.util.Optional;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.testsuite.report.Slowdown;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that makes a baseline hold times as well as answers. */
public final class SlowdownOption {
  @Option(
      names = "--slowdown",
      paramLabel = "FACTOR",
      description =
          "With --baseline: also exit 1 if a script takes this many times as long, on three runs.")
  private @Nullable Double factor;

  /**
   * Returns the slowdown that fails the run, if any.
   *
   * @throws InvalidArgumentException if the factor is not above one, or there is no baseline
   */
  public Optional<Slowdown> get(ReportOptions reports) {
    if (factor != null && !reports.hasBaseline()) {
      throw new InvalidArgumentException("--slowdown needs --baseline");
    }
    return Optional.ofNullable(factor).map(Slowdown::new);
  }
}
