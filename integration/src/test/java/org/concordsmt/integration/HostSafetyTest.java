package org.concordsmt.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cvc5.InputParser;
import io.github.cvc5.Solver;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Verdict;
import org.junit.jupiter.api.Test;

/** What would end or disturb the host if it reached a solver unguarded. */
class HostSafetyTest {
  private static final ProverOptions NO_REUSE = ProverOptions.defaults().withReuse(false);

  private static BooleanFormula parse(String script) {
    return FormulaManager.create().parse(script);
  }

  @Test
  void aFailedAssertionInsideZ3IsNoExit() {
    String bytes = "(declare-const a (_ BitVec 8)) (declare-const b (_ BitVec 8))";
    try (SolverContext context = SolverContextFactory.createSolverContext("z3");
        ProverEnvironment prover =
            context.newProverEnvironment(
                NO_REUSE.withWorkarounds(false).withOption("smt.bv.solver", "2"))) {
      prover.push();
      prover.addConstraint(parse(bytes + "(assert (not (bvsmulo a b))) (assert (bvugt b #x03))"));
      prover.addConstraint(
          parse(bytes + "(assert (forall ((x (_ BitVec 8))) (bvule (bvand x a) b)))"));
      // Some of Z3's solvers catch the exception and answer unknown, for which isUnsat throws.
      assertThatThrownBy(prover::isUnsat)
          .isInstanceOf(SolverException.class)
          .hasMessageContaining("not implemented yet");
    }
  }

  @Test
  void threadsMayShareCvc5OnNonLinearQueries() throws InterruptedException, ExecutionException {
    List<Callable<Verdict>> queries = new ArrayList<>();
    for (int n = 2; n < 26; n++) {
      BooleanFormula sphere =
          parse(
              """
              (declare-const x Real) (declare-const y Real) (declare-const z Real)
              (assert (= (+ (* x x) (* y y) (* z z)) %d.0)) (assert (= (* x y z) 0.25))
              """
                  .formatted(n));
      queries.add(() -> solve("cvc5", NO_REUSE, sphere));
    }
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try {
      for (Future<Verdict> answer : threads.invokeAll(queries)) {
        assertThat(answer.get()).isEqualTo(Verdict.SAT);
      }
    } finally {
      threads.shutdownNow();
    }
  }

  private static Verdict solve(String solver, ProverOptions options, BooleanFormula formula) {
    try (SolverContext context = SolverContextFactory.createSolverContext(solver);
        ProverEnvironment prover = context.newProverEnvironment(options)) {
      prover.addConstraint(formula);
      return prover.check().verdict();
    }
  }

  /** Asks Bitwuzla what it warns about. Native output can be seen only from outside the JVM. */
  static final class ConstantArrays {
    private ConstantArrays() {}

    public static void main(String[] arguments) {
      String formula =
          """
          (define-sort A () (Array (_ BitVec 32) (_ BitVec 1))) (declare-const i (_ BitVec 32))
          (assert (= (store ((as const A) #b0) i #b1) (store ((as const A) #b1) i #b1)))
          """;
      System.out.print(solve("bitwuzla", NO_REUSE.withWorkarounds(false), parse(formula)));
    }
  }

  @Test
  void bitwuzlaKeepsItsWarningsToItself() throws IOException {
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                ConstantArrays.class.getName())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .endsWith(Verdict.UNKNOWN.toString())
        .doesNotContain("bzla");
  }

  @Test
  void nativeAccessMayAskCvc5ForObjectsThatHaveAnOwner() {
    try (SolverContext context = SolverContextFactory.createSolverContext("cvc5");
        ProverEnvironment prover = context.newProverEnvironment(NO_REUSE)) {
      prover.addConstraint(parse("(declare-const n Int) (assert (> n 2))"));
      for (int round = 0; round < 3; round++) {
        boolean sat =
            prover
                .nativeAccess()
                .call(
                    handle -> {
                      Solver solver = handle.get(Solver.class);
                      InputParser parser = new InputParser(solver);
                      assertThat(parser.getSymbolManager().isLogicSet()).isFalse();
                      return parser
                          .getSolver()
                          .checkSatAssuming(solver.getTermManager().mkTrue())
                          .isSat();
                    });
        assertThat(sat).isTrue();
        assertThat(prover.check().isSat()).isTrue();
      }
    }
  }
}
