package org.concordsmt.core.solving.lowering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.Op;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.formula.eval.Evaluator;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.spi.SolverProfile;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds each rule against the evaluator, on short operands and every value of its helper. */
class SequenceRulesTest {
  private static final String DECLARATIONS =
      """
      (declare-const p Bool) (declare-const n Int) (declare-const s String) (declare-const t String)
      (declare-const y (Seq Int)) (declare-const r Real)
      """;

  private static Term parse(String text) {
    return Term.of(
            FormulaManager.create()
                .parse(DECLARATIONS + "(assert (let ((it " + text + ")) (= it it)))"))
        .child(1);
  }

  private static List<Term> values(Term variable) {
    return switch (variable.sort().kind()) {
      case BOOLEAN -> List.of(Terms.TRUE, Terms.FALSE);
      case INTEGER -> IntStream.rangeClosed(-2, 5).mapToObj(Terms::integer).toList();
      case REAL -> Stream.of("0.0", "1.5").map(SequenceRulesTest::parse).toList();
      case TUPLE ->
          Stream.of("(tuple true)", "(tuple false)").map(SequenceRulesTest::parse).toList();
      case STRING ->
          Stream.of("\"\"", "\"a\"", "\"ab\"", "\"abcd\"").map(SequenceRulesTest::parse).toList();
      default ->
          Stream.of(
                  "(as seq.empty (Seq Int))",
                  "(seq.unit 1)",
                  "(seq.++ (seq.unit 1) (seq.unit 2) (seq.unit 3))")
              .map(SequenceRulesTest::parse)
              .toList();
    };
  }

  private static @Nullable Term rewrite(Term term) {
    return SequenceRules.workaround(term);
  }

  @Test
  void aSolverWithoutSequencesRefusesWhatAnotherGetsPadded() {
    Term padded = parse("(seq.++ (seq.unit n) (seq.unit n))");
    assertThatThrownBy(
            () -> new Lowering(SolverProfile.EMPTY, "none").lower(Terms.equal(padded, padded)))
        .isInstanceOf(UnsupportedFeatureException.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(ite p \"a\" \"b\")",
        "(ite p (seq.unit n) (seq.unit 2))",
        "(seq.++ (seq.unit n) y (seq.unit (ite p 0 1)))",
        "(str.++ (str.at \"abc\" (ite p 0 n)) s)",
        "(seq.unit (+ n 1))",
        "(seq.unit (* r 2.0))",
        "(seq.unit (tuple p))",
        "(str.substr s 1 n)",
        "(str.substr s (- 1) n)",
        "(str.substr s 2 (+ (str.len s) (str.len t) (- 2)))",
        "(seq.extract y 1 (- (* 2 (seq.len y)) n))"
      })
  void aRuleKeepsTheValueAndAppliesOnce(String text) {
    Term term = parse(text);
    Term rewritten = rewrite(term);
    assertThat(rewritten).isNotNull().isNotSameAs(term);
    assertThat(rewrite(rewritten)).isNull();
    List<Term> variables =
        Walks.postOrder(List.of(rewritten)).stream()
            .filter(node -> node.op() == Op.VARIABLE)
            .toList();
    for (List<Term> values :
        Lists.cartesianProduct(Lists.transform(variables, SequenceRulesTest::values))) {
      Substitution at = Substitution.of(variables, values);
      assertThat(Evaluator.ground(at.apply(rewritten)))
          .as("at %s", values)
          .contains(Evaluator.ground(at.apply(term)).orElseThrow());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(ite p \"a\" \"bc\")",
        "(ite p (str.++ s \"a\") \"b\")",
        "(str.++ s \"a\" (str.at t n))",
        "(seq.++ y (seq.unit 1))",
        "(seq.unit 1)",
        "(seq.unit p)",
        "(str.substr s 0 n)",
        "(str.substr s n (str.len t))",
        "(str.substr s 1 2)",
        "(str.substr s 1 (- (- (str.len s) 1) 1))"
      })
  void commonShapesAreLeftAlone(String text) {
    assertThat(rewrite(parse(text))).isNull();
  }
}
