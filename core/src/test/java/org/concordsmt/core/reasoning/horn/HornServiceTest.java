package org.concordsmt.core.reasoning.horn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.concordsmt.core.reasoning.service.EnumeratingBackend.prover;

import java.util.List;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.HornProblem;
import org.concordsmt.api.HornResult;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.Script;
import org.junit.jupiter.api.Test;

class HornServiceTest {

  private static HornProblem counter(String bad) {
    Script script =
        FormulaManager.create()
            .getScriptManager()
            .parse(
                """
                (declare-fun at ((_ BitVec 3)) Bool) (assert (at #b000))
                (assert (forall ((n (_ BitVec 3))) (=> (at n) (at (bvadd n #b010)))))
                (assert (not (at %s)))
                """
                    .formatted(bad));
    return new HornProblem(List.of(script.declarations().get("at")), script.assertions());
  }

  @Test
  void unfoldingFindsTheDerivationOfAViolation() {
    try (ProverEnvironment prover = prover("true")) {
      assertThat(prover.hornSolver().solve(counter("#b100")).derivation())
          .extracting(HornResult.Step::clause)
          .containsExactly(0, 1, 1, 2);
    }
  }

  @Test
  void linearClausesGetDefinitionsWithoutAnEngine() {
    try (ProverEnvironment prover = prover("true")) {
      assertThat(prover.hornSolver().solve(counter("#b001")).definitions()).hasSize(1);
      assertThat(prover.hornSolver().withDepth(2).solve(counter("#b110")).result().detail())
          .contains("up to depth 2");
    }
  }
}
