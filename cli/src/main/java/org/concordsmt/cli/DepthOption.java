package org.concordsmt.cli;

import java.util.OptionalInt;
import org.concordsmt.testsuite.DifferentialRunner;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The option that bounds the runs of a transition system. */
public final class DepthOption {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  private OptionalInt depth = OptionalInt.empty();

  @Option(
      names = "--depth",
      paramLabel = "N",
      description =
          "Follow the runs of a transition system, in BTOR2 or VMT, for N steps (default for solve and diff: "
              + DifferentialRunner.DEFAULT_DEPTH
              + ").")
  void set(int steps) {
    if (steps < 0) {
      throw new ParameterException(
          spec.commandLine(), "--depth cannot be negative, but is " + steps);
    }
    depth = OptionalInt.of(steps);
  }

  /** Tells whether the user gave a depth. */
  public boolean isGiven() {
    return depth.isPresent();
  }

  /** Returns the depth, or the default. */
  public int steps() {
    return depth.orElse(DifferentialRunner.DEFAULT_DEPTH);
  }
}
