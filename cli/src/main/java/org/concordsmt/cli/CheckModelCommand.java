package org.concordsmt.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.concordsmt.api.Validity;
import org.concordsmt.testsuite.ModelCheck;
import org.concordsmt.testsuite.ScriptSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Judges a model that some solver has printed. */
@Command(
    name = "check-model",
    description =
        "Evaluates a script's assertions in a printed model, and prints valid, invalid or unchecked, and why.")
final class CheckModelCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "SCRIPT", description = "An SMT-LIB script.")
  private Path script = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "MODEL",
      description = "What a solver printed for get-model, or - for standard input.")
  private String model = "";

  @Override
  public Integer call() {
    ModelCheck check =
        ModelCheck.of(
            ScriptSource.ofFile(script),
            model.equals("-")
                ? ScriptSource.of("<stdin>", () -> System.in)
                : ScriptSource.ofFile(Path.of(model)));
    spec.commandLine().getOut().println(Main.harmless(check.toString()));
    return check.validity() == Validity.INVALID ? ExitStatus.FINDING : ExitStatus.CLEAN;
  }
}
