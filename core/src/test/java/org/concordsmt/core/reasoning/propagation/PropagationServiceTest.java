package org.concordsmt.core.reasoning.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.concordsmt.core.reasoning.service.EnumeratingBackend.prover;
import static org.concordsmt.core.reasoning.service.EnumeratingBackend.word;

import java.util.List;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.Propagation;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.UserPropagator;
import org.junit.jupiter.api.Test;

class PropagationServiceTest {

  @Test
  void aSolverWithoutCallbacksLearnsWhatThePropagatorRefuses() {
    UserPropagator onlyFive =
        new UserPropagator() {
          @Override
          public void onValue(BitvectorFormula term, BitvectorValue value, Search search) {
            if (value.unsigned().intValue() != 5) {
              search.conflict(List.of(term));
            }
          }
        };
    try (ProverEnvironment prover = prover("(bvugt x #b001)")) {
      Propagation watching = prover.propagation().watchingBitvectors(List.of(word("x")));
      assertThat(watching.check(onlyFive).model().orElseThrow().evaluate(word("x"))).isEqualTo(5);
      assertThat(watching.check(onlyFive, List.of(word("x").ne(5))).result().isUnsat()).isTrue();
    }
  }
}
