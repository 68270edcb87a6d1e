package org.concordsmt.core.reasoning.elimination;

import static org.assertj.core.api.Assertions.assertThat;
import static org.concordsmt.core.reasoning.service.EnumeratingBackend.formula;
import static org.concordsmt.core.reasoning.service.EnumeratingBackend.prover;
import static org.concordsmt.core.reasoning.service.EnumeratingBackend.word;

import java.util.List;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.ProverEnvironment;
import org.junit.jupiter.api.Test;

class EliminationServiceTest {

  @Test
  void projectionGivesAnEquivalentWithoutTheQuantifier() {
    try (ProverEnvironment prover = prover("true")) {
      BooleanFormula even =
          prover
              .quantifierEliminator()
              .eliminate(formula("(exists ((h (_ BitVec 3))) (= x (bvadd h h)))"));
      assertThat(prover.isUnsat(List.of(even.xor(word("x").and(1).eq(0))))).isTrue();
    }
  }
}
