package org.concordsmt.integration.prover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.concordsmt.integration.prover.Fixtures.NO_REUSE;
import static org.concordsmt.integration.prover.Fixtures.flag;
import static org.concordsmt.integration.prover.Fixtures.hard;
import static org.concordsmt.integration.prover.Fixtures.withProver;
import static org.concordsmt.integration.prover.Fixtures.word;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.interpreter.Interpreter;
import org.concordsmt.core.text.smtlib.script.Format;
import org.junit.jupiter.api.Test;

class TraceTest {
  private static List<Verdict> replay(String solver, String script) throws IOException {
    List<Verdict> verdicts = new ArrayList<>();
    Interpreter.Listener listener =
        new Interpreter.Listener() {
          @Override
          public void checked(
              CheckResult result, Optional<Verdict> status, ProverEnvironment prover) {
            verdicts.add(result.verdict());
          }

          @Override
          public void failed(String command, SolverException error) {
            throw new AssertionError(script, error);
          }
        };
    try (SolverContext context = SolverContextFactory.createSolverContext(solver);
        Interpreter interpreter = new Interpreter(context, NO_REUSE, listener)) {
      interpreter.run(
          Format.of("trace.smt2")
              .open(new ByteArrayInputStream(script.getBytes(StandardCharsets.UTF_8)), "trace"));
    }
    return verdicts;
  }

  @EverySolver
  void aTraceReplaysToTheSameVerdicts(String solver) throws IOException {
    StringBuilder trace = new StringBuilder();
    List<Verdict> verdicts = new ArrayList<>();
    withProver(
        solver,
        ProverOptions.defaults().withTrace(trace).withSeed(3),
        prover ->
            new RandomCalls(5, false)
                .run(
                    120,
                    List.of(prover),
                    assumptions -> verdicts.add(prover.check(assumptions).verdict())));
    assertThat(replay(solver, trace.toString()))
        .isEqualTo(verdicts)
        .contains(Verdict.SAT, Verdict.UNSAT);
  }

  @Test
  void aTraceKeepsOddNamesLimitsAndQuestions() throws IOException {
    StringBuilder trace = new StringBuilder();
    withProver(
        "z3",
        ProverOptions.defaults().withTrace(trace),
        prover -> {
          prover.check(List.of(flag("x")));
          prover.getModel();
          prover.addConstraint(word("x").ult(3), "x");
          prover.addConstraint(flag("a|b\n(exit)"), "y");
          prover.addConstraint(flag("y"));
          prover.check(List.of(hard()), Duration.ofMillis(50));
          prover.check(List.of(word("x").ugt(4)));
          prover.getUnsatCoreNames();
        });
    assertThat(trace).contains("(get-model)", "(get-unsat-core)", "; unknown (timeout)");
    assertThat(replay("z3", trace.toString()))
        .containsExactly(Verdict.SAT, Verdict.UNKNOWN, Verdict.UNSAT);
  }

  @Test
  void aTraceThatCannotBeWrittenIsReported() throws IOException {
    Writer output = Writer.nullWriter();
    output.close();
    assertThatThrownBy(
            () ->
                withProver(
                    "z3", ProverOptions.defaults().withTrace(output), ProverEnvironment::check))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("trace");
  }
}
