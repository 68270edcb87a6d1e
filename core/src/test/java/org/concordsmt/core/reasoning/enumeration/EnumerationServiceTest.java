package org.concordsmt.core.reasoning.enumeration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.concordsmt.core.reasoning.service.EnumeratingBackend.prover;
import static org.concordsmt.core.reasoning.service.EnumeratingBackend.word;

import java.util.List;
import java.util.stream.Stream;
import org.concordsmt.api.Model;
import org.concordsmt.api.ProverEnvironment;
import org.junit.jupiter.api.Test;

class EnumerationServiceTest {

  @Test
  void eachValueComesOnceWhateverTheOtherSymbolsAre() {
    try (ProverEnvironment prover = prover("(and (bvult x #b011) (bvugt y x))");
        Stream<Model> models = prover.enumerator().models(List.of(word("x")))) {
      assertThat(models.map(model -> model.evaluate(word("x")).intValue()))
          .containsExactlyInAnyOrder(0, 1, 2);
    }
  }
}
