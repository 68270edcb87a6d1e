package org.concordsmt.z3;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BitvectorFormulaManager;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.Validity;
import org.junit.jupiter.api.Test;

class Z3SolverTest {
  @Test
  void aSeriesOfChecksKeepsItsLevelsWhenItMovesToTheSatSolver() {
    try (SolverContext context = SolverContextFactory.createSolverContext("z3");
        ProverEnvironment prover =
            context.newProverEnvironment(ProverOptions.defaults().withReuse(false))) {
      BitvectorFormulaManager vectors = context.getFormulaManager().getBitvectorFormulaManager();
      BitvectorFormula x = vectors.makeVariable(24, "x");
      BitvectorFormula y = vectors.makeVariable(24, "y");
      prover.addConstraint(x.ugt(1).and(y.ugt(1)).and(x.ult(4096)).and(y.ult(4096)));
      prover.push();
      prover.addConstraint(x.ult(y));
      for (int i = 0; i < 2; i++) {
        assertThat(prover.isUnsat()).isFalse();
      }
      assertThat(usesSatSolver(prover)).isFalse();
      long sessions = prover.getCounters().get("sessions-opened");

      prover.push();
      prover.addConstraint(x.times(y).eq(1_000_003));
      assertThat(prover.isUnsat()).isTrue();
      assertThat(usesSatSolver(prover)).isTrue();
      prover.pop();
      assertThat(prover.isUnsat(List.of(x.times(y).eq(1009 * 2003)))).isFalse();
      assertThat(prover.getModel().evaluate(x)).isEqualTo(1009);
      assertThat(prover.isUnsat(List.of(x.eq(y)))).isTrue();
      prover.pop();
      assertThat(prover.isUnsat(List.of(x.eq(y)))).isFalse();
      assertThat(prover.getModel().validate()).isEqualTo(Validity.VALID);
      assertThat(prover.isUnsat(List.of(x.eq(1)))).isTrue();
      assertThat(prover.getCounters().get("sessions-opened")).isEqualTo(sessions + 1);
    }
  }

  private static boolean usesSatSolver(ProverEnvironment prover) {
    return prover.diagnostics().getStatistics().keySet().stream()
        .anyMatch(name -> name.startsWith("sat"));
  }
}
