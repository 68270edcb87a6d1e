package org.concordsmt.cli;

import java.util.List;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.core.solving.registry.Configuration;
import org.concordsmt.core.solving.registry.Executable;
import picocli.CommandLine.Option;

/** The option by which executables get the scripts unchanged. */
public final class VerbatimOption {
  @Option(
      names = "--verbatim",
      description = "Give each executable the files as they stand, which also tests its parser.")
  private boolean verbatim;

  /**
   * Tells whether the option is given.
   *
   * @throws InvalidArgumentException if it is, but cannot hold for these solvers
   */
  public boolean isGivenFor(List<String> solvers) {
    List<String> executables =
        solvers.stream().filter(solver -> Executable.of(solver).isPresent()).toList();
    if (verbatim
        && (executables.isEmpty()
            || executables.stream()
                .anyMatch(solver -> !Configuration.parse(solver).options().isEmpty()))) {
      throw new InvalidArgumentException(
          "--verbatim needs a solver process:COMMAND, with any options in its command");
    }
    return verbatim;
  }
}
