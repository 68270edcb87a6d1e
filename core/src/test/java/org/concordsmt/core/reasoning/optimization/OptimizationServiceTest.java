package org.concordsmt.core.reasoning.optimization;

import static org.assertj.core.api.Assertions.assertThat;
import static org.concordsmt.core.reasoning.service.EnumeratingBackend.prover;
import static org.concordsmt.core.reasoning.service.EnumeratingBackend.word;

import java.util.List;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.Objective;
import org.concordsmt.api.Optimum;
import org.concordsmt.api.ProverEnvironment;
import org.junit.jupiter.api.Test;

class OptimizationServiceTest {

  @Test
  void aLaterObjectiveKeepsTheEarlierOptimum() {
    try (ProverEnvironment prover = prover("(and (bvult x #b110) (bvult x y))")) {
      List<Optimum> optima =
          prover
              .optimizer()
              .lexicographic(
                  List.of(
                      Objective.maximizeUnsigned(word("x")),
                      Objective.minimizeUnsigned(word("y"))));
      assertThat(optima)
          .map(optimum -> ((BitvectorValue) optimum.value().orElseThrow()).unsigned().intValue())
          .containsExactly(5, 6);
    }
  }
}
