package org.concordsmt.benchmarks.work;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.interpreter.Interpreter;
import org.concordsmt.core.text.smtlib.script.Format;

/** The JVM that runs scripts on one solver in one way. */
public final class CorpusServer {
  /** The time limit of each check. */
  public static final Duration LIMIT = Duration.ofSeconds(1);

  /** The ways from a script to a solver. */
  public enum Route {
    OWN_PARSER,
    WITH_REUSE,
    WITHOUT_REUSE
  }

  private CorpusServer() {}

  /**
   * Takes a {@link Route} and a solver. For each path, it prints the script's responses, and
   * replies with the nanoseconds taken and the script's key for {@code auto}.
   */
  public static void main(String[] args) {
    Route route = Route.valueOf(args[0]);
    String solver = args[1];
    // This also loads the library for the solver's own parser.
    SolverContextFactory.createSolverContext(solver).getVersion();
    RequestLoop.serve(
        file -> {
          UsageShape shape = new UsageShape();
          long start = System.nanoTime();
          try {
            if (route == Route.OWN_PARSER) {
              OwnParsers.run(solver, Path.of(file), LIMIT);
            } else {
              interpret(solver, route == Route.WITH_REUSE, Path.of(file), shape);
            }
          } catch (Exception e) {
            System.out.println("(error " + e + ")");
          }
          return (System.nanoTime() - start) + " " + shape.key();
        });
  }

  private static void interpret(String solver, boolean reuse, Path file, UsageShape shape)
      throws IOException {
    Interpreter.Listener listener =
        new Interpreter.Listener() {
          @Override
          public void reply(String text) {
            System.out.println(text);
          }

          @Override
          public void checked(
              CheckResult result, Optional<Verdict> status, ProverEnvironment prover) {
            shape.noteCheck(prover);
          }
        };
    try (SolverContext context = SolverContextFactory.createSolverContext(solver);
        Interpreter interpreter =
            new Interpreter(
                context, ProverOptions.defaults().withReuse(reuse).withTimeLimit(LIMIT), listener);
        InputStream in = Files.newInputStream(file)) {
      interpreter.run(Format.of(file.toString()).open(in, file.toString()));
    }
  }
}
