package org.concordsmt.core.solving.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concordsmt.api.ElementValue;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Validity;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.spi.ModelSource;
import org.junit.jupiter.api.Test;

/** No size of a model puts a default in place of what the solver says. */
class ModelReaderTest {
  @Test
  void asksForEveryUnspecifiedResult() {
    Term seven = Terms.integer(7);
    List<Term> assertions =
        IntStream.range(0, 10_500)
            .mapToObj(
                i ->
                    Terms.apply(
                        Op.GE, Terms.apply(Op.INT_DIV, Terms.integer(i), Terms.integer(0)), seven))
            .toList();
    ModelSource solver = questions -> Collections.nCopies(questions.size(), Optional.of(seven));
    assertThat(Models.read(solver, assertions).validate()).isEqualTo(Validity.VALID);
  }

  @Test
  void asksForTheUniverseOfEverySort() {
    List<Term> assertions =
        IntStream.range(0, 1_100)
            .mapToObj(i -> Terms.variable(Sort.uninterpreted("U" + i), "u" + i))
            .map(u -> Terms.equal(u, u))
            .toList();
    ModelSource solver =
        new ModelSource() {
          @Override
          public List<Optional<Formula>> values(List<Formula> symbols) {
            return Lists.transform(
                symbols, symbol -> Optional.of(Terms.literal(new ElementValue(symbol.sort(), 0))));
          }

          @Override
          public Optional<List<Formula>> universe(Sort<?> sort) {
            return Optional.of(
                List.of(
                    Terms.literal(new ElementValue(sort, 0)),
                    Terms.literal(new ElementValue(sort, 1))));
          }
        };
    assertThat(Models.read(solver, assertions).universe(Sort.uninterpreted("U1099"))).hasSize(2);
  }
}
