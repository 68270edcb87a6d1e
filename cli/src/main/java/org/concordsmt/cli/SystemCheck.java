package org.concordsmt.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.ModelChecker;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.TransitionSystem;
import org.concordsmt.core.text.btor2.Btor2Witness;
import org.concordsmt.testsuite.input.ScriptFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * What {@code solve} does with a transition system: one reply for each property, and witnesses if
 * they are asked for.
 */
final class SystemCheck {
  @Mixin private DepthOption depth = new DepthOption();

  @Option(
      names = "--witness",
      paramLabel = "FILE",
      description =
          "Write the run to each violated property of a transition system to this file, as a witness of BTOR2.")
  private @Nullable Path witness;

  /** Tells whether the options say that the input is a transition system. */
  boolean isRequested() {
    return depth.isGiven() || witness != null;
  }

  /**
   * Tells whether a circuit is only a script, which is how it is run unless a witness is wanted.
   */
  boolean isScript(TransitionSystem circuit) {
    return circuit.state().isEmpty() && !isRequested();
  }

  void run(TransitionSystem system, ProverEnvironment prover, ResponseWriter responses) {
    // A file that cannot be written should not cost the search.
    write("");
    Progress progress = new Progress("depth", depth.steps() + 1L);
    List<ModelChecker.Result> results;
    try {
      results =
          prover
              .modelChecker()
              .withProgress(finished -> progress.advanceBy(1))
              .check(system, depth.steps());
    } finally {
      progress.close();
    }
    if (results.isEmpty()) {
      responses.warn("the system has no property to check");
    }
    for (ModelChecker.Result property : results) {
      responses.reply(property.result().verdict().toString());
      if (property.result().isUnknown() && property.depth() < depth.steps()) {
        responses.warn(
            "property "
                + property.property()
                + " ended at step "
                + (property.depth() + 1)
                + " as "
                + property.result());
      }
    }
    if (witness != null) {
      write(
          results.stream()
              .filter(property -> property.result().isSat())
              .map(violation -> Btor2Witness.of(system, violation))
              .collect(Collectors.joining()));
    }
  }

  private void write(String text) {
    try {
      if (witness != null) {
        Files.writeString(witness, text);
      }
    } catch (IOException e) {
      throw new InvalidArgumentException(
          "cannot write " + witness + ": " + ScriptFiles.reason(e), e);
    }
  }
}
