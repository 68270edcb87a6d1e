package org.concordsmt.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.concordsmt.testsuite.ScriptSource;
import org.concordsmt.testsuite.fuzz.Discovery;
import org.concordsmt.testsuite.fuzz.Investigator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Makes a script that shows a bug small. */
@Command(
    name = "shrink",
    description =
        "Prints the smallest script found with the same finding: a crash, an invalid model, a satisfiable core or a disagreement.")
final class ShrinkCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private SolverOptions solvers;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description = "Print the best so far after this long (default: 2m).")
  private Duration time = Duration.ofMinutes(2);

  @Parameters(paramLabel = "FILE", description = "A script on which some solver is wrong.")
  private Path file = Path.of("");

  @Override
  public Integer call() {
    Optional<Discovery> discovery =
        new Investigator(solvers.runner(), time).shrink(ScriptSource.ofFile(file));
    if (discovery.isEmpty()) {
      spec.commandLine()
          .getErr()
          .println(
              file
                  + " shows no finding on "
                  + String.join(", ", solvers.solvers())
                  + ", so there is nothing to shrink");
      return ExitStatus.CLEAN;
    }
    spec.commandLine().getOut().print(discovery.get().text());
    spec.commandLine().getOut().flush();
    return ExitStatus.FINDING;
  }
}
