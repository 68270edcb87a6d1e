package org.concordsmt.integration.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.core.interpreter.Interpreter;
import org.concordsmt.core.text.smtlib.script.Format;

/** Runs a script on a solver and collects the responses. */
final class Dialogue {
  private Dialogue() {}

  /** Returns the responses, each on one line. */
  static List<String> replies(String solver, String script) {
    List<String> replies = new ArrayList<>();
    run(
        solver,
        script,
        new Interpreter.Listener() {
          @Override
          public void reply(String response) {
            replies.add(response.replaceAll("\\s+", " ").replace("( (", "((").replace(") )", "))"));
          }
        });
    return replies;
  }

  static boolean run(String solver, String script, Interpreter.Listener listener) {
    try (SolverContext context = SolverContextFactory.createSolverContext(solver);
        Interpreter interpreter =
            new Interpreter(
                context, ProverOptions.defaults().withTimeLimit(Duration.ofMinutes(2)), listener)) {
      return interpreter.run(
          Format.SMTLIB.open(new ByteArrayInputStream(script.getBytes(UTF_8)), "in"));
    }
  }
}
