package org.concordsmt.core.reasoning.modelchecking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.concordsmt.core.reasoning.service.EnumeratingBackend.prover;
import static org.concordsmt.core.reasoning.service.EnumeratingBackend.word;

import java.util.List;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.ModelChecker;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.TransitionSystem;
import org.concordsmt.api.Verdict;
import org.junit.jupiter.api.Test;

class KInductionTest {

  @Test
  void aViolationIsAShortestOneAndAnInvariantIsProved() {
    BitvectorFormula x = word("x");
    TransitionSystem system =
        TransitionSystem.builder()
            .addState(x, word("y"))
            .addInitial(x.eq(0))
            .addTransition(word("y").eq(x.plus(2)))
            .addProperty("not four", x.ne(4))
            .addProperty("even", x.and(1).eq(0))
            .build();
    try (ProverEnvironment prover = prover("true")) {
      List<ModelChecker.Result> results = prover.modelChecker().check(system, 4);
      assertThat(results)
          .map(found -> found.result().verdict())
          .containsExactly(Verdict.SAT, Verdict.UNSAT);
      assertThat(results.get(0).trace()).hasSize(3);
    }
  }
}
