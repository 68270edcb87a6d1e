package org.concordsmt.testsuite.fuzz.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.concordsmt.api.Theory;
import org.concordsmt.core.solving.registry.Configuration;
import org.concordsmt.testsuite.DifferentialRunner;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionDrawsTest {
  @ParameterizedTest
  @CsvSource({
    "z3, smt.arith.solver, trace",
    "cvc5, simplification, err",
    "bitwuzla, abstraction, write-cnf"
  })
  void optionsAreDrawnFromTheSolversOwnList(String solver, String drawn, String writing) {
    OptionDraws draws =
        new OptionDraws(
            DifferentialRunner.of(List.of(solver))
                .withIsolation(false)
                .withTimeLimit(Duration.ofMinutes(1)),
            solver);

    assertThat(draws.names()).hasSizeGreaterThan(15).doesNotContain(writing).contains(drawn);
    assertThat(
            IntStream.range(0, 40)
                .mapToObj(i -> draws.draw(new Dice(1, i), Set.of(Theory.BITVECTORS))))
        .contains(solver)
        .anyMatch(string -> !Configuration.parse(string).options().isEmpty());
  }
}
