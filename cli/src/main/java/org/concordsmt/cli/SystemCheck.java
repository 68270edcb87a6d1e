package org.concordsmt.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.ModelChecker;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.TransitionSystem;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.text.btor2.Btor2Witness;
import org.concordsmt.core.text.smtlib.print.Printer;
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

  private final Map<Integer, ModelChecker.Outcome> waiting = new HashMap<>();
  private int replied;

  @Option(
      names = "--witness-dir",
      paramLabel = "DIR",
      description =
          "Write each of those runs to a file of its own in this folder, as b0.wit, b1.wit and so on.")
  private @Nullable Path witnessFolder;

  @Option(
      names = "--invariants",
      description = "Follow each unsat of a transition system with an inductive invariant.")
  private boolean invariants;

  /** Tells whether the options say that the input is a transition system. */
  boolean isRequested() {
    return depth.isGiven() || witness != null || witnessFolder != null || invariants;
  }

  /**
   * Tells whether a circuit is only a script, which is how it is run unless a witness is wanted.
   */
  boolean isScript(TransitionSystem circuit) {
    return circuit.state().isEmpty() && !isRequested();
  }

  /** Under a time limit, only a given depth bounds the search. */
  void run(
      TransitionSystem system, ProverEnvironment prover, boolean timed, ResponseWriter responses) {
    // A file that cannot be written should not cost the search.
    write(witness, "");
    try {
      if (witnessFolder != null) {
        Files.createDirectories(witnessFolder);
      }
    } catch (IOException e) {
      throw new InvalidArgumentException(
          "cannot write " + witnessFolder + ": " + ScriptFiles.reason(e), e);
    }
    boolean unbounded = timed && !depth.isGiven();
    Progress progress = new Progress("depth", unbounded ? -1 : depth.steps() + 1L);
    List<ModelChecker.Result> results;
    try {
      results =
          prover
              .modelChecker()
              .withInvariants(invariants)
              .withProgress(finished -> progress.advanceBy(1))
              .withListener(
                  outcome -> {
                    progress.close();
                    report(system, outcome, responses);
                  })
              .check(system, unbounded ? Integer.MAX_VALUE : depth.steps());
    } finally {
      progress.close();
    }
    if (results.isEmpty()) {
      responses.warn("the system has no property to check");
    }
    write(
        witness,
        results.stream()
            .filter(result -> witness != null && result.isViolated())
            .map(violation -> Btor2Witness.of(system, violation))
            .collect(Collectors.joining()));
  }

  /** Tells of an outcome at once, and replies for each property before which none is open. */
  private void report(
      TransitionSystem system, ModelChecker.Outcome outcome, ResponseWriter responses) {
    ModelChecker.Result result = outcome.result();
    responses.warn(
        "property "
            + result.property()
            + " ("
            + outcome.name()
            + ") "
            + (result.result().isUnknown()
                ? "ended at step " + (result.depth() + 1L) + " as " + result.result()
                : "is "
                    + (result.isSafe() ? "proved" : "violated")
                    + " at depth "
                    + result.depth()
                    + ", by "
                    + outcome.method()));
    if (witnessFolder != null && result.isViolated()) {
      write(
          witnessFolder.resolve("b" + result.property() + ".wit"), Btor2Witness.of(system, result));
    }
    waiting.put(result.property(), outcome);
    for (ModelChecker.Outcome next = waiting.remove(replied);
        next != null;
        next = waiting.remove(++replied)) {
      responses.reply(next.result().result().verdict().toString());
      next.invariant()
          .filter(unused -> invariants)
          .ifPresent(
              invariant ->
                  responses.reply(Printer.definition("invariant-" + replied, Term.of(invariant))));
    }
  }

  private static void write(@Nullable Path file, String text) {
    try {
      if (file != null) {
        Files.writeString(file, text);
      }
    } catch (IOException e) {
      throw new InvalidArgumentException("cannot write " + file + ": " + ScriptFiles.reason(e), e);
    }
  }
}
