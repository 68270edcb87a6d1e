package org.concordsmt.integration;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cvc5.InputParser;
import io.github.cvc5.Solver;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.junit.jupiter.api.Test;

/** What would end the JVM if it reached a solver unguarded. */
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
      assertThat(prover.check().detail()).contains("not implemented yet");
    }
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
