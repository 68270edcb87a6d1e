package org.concordsmt.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.FunctionFormula;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.Questions;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnknownResultException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The one-line questions, and the toolkit's claims that take a solver to check. */
final class QuestionsTest {
  private final FormulaManager formulas = FormulaManager.create();
  private final BitvectorFormula x = formulas.makeVariable(Sort.bitvector(8), "x");
  private final BitvectorFormula y = formulas.makeVariable(Sort.bitvector(8), "y");

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5", "bitwuzla"})
  void eachQuestionHasBothAnswers(String solver) {
    Questions questions = Questions.create(solver);
    assertThat(
            List.of(
                questions.isSat(x.ult(1)),
                questions.isUnsat(x.ult(0)),
                questions.isValid(x.uge(0)),
                questions.areEquivalent(x.plus(x), x.shl(1))))
        .containsOnly(true);
    assertThat(
            List.of(
                questions.isSat(x.ult(0)),
                questions.isUnsat(x.ult(1)),
                questions.isValid(x.uge(1)),
                questions.areEquivalent(x, y)))
        .containsOnly(false);
    assertThat(questions.findModel(x.plus(1).eq(0)).orElseThrow().evaluate(x)).isEqualTo(255);
    assertThat(questions.findModel(x.ne(x))).isEmpty();
  }

  @Test
  void unknownIsNoAnswer() {
    Questions hurried = Questions.create().withTimeLimit(Duration.ZERO);
    assertThatThrownBy(() -> hurried.isSat(x.times(y).eq(77)))
        .isInstanceOf(UnknownResultException.class);
    assertThatThrownBy(() -> hurried.findModel(x.times(y).eq(77)))
        .isInstanceOf(UnknownResultException.class);
  }

  @Test
  void tellsWhichSolversTakeAFormula() {
    assertThat(formulas.solversFor(x.ult(y))).contains("bitwuzla", "cvc5", "z3");
    assertThat(formulas.solversFor(formulas.makeVariable(Sort.STRING, "s").contains("a")))
        .contains("cvc5", "z3")
        .doesNotContain("bitwuzla");
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5", "bitwuzla"})
  void substitutionCapturesNothing(String solver) {
    BooleanFormula exceeded = formulas.getQuantifiedFormulaManager().exists(x, x.ugt(y));
    assertThat(Questions.create(solver).isSat(formulas.substitute(exceeded, Map.of(y, x))))
        .isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5", "bitwuzla"})
  void reductionsKeepTheVerdict(String solver) {
    Questions questions = Questions.create(solver);
    FunctionFormula<BitvectorFormula> f =
        formulas.getUFManager().declareUF("f", Sort.bitvector(8), Sort.bitvector(8));
    BooleanFormula sat =
        f.call(x).eq(y).and(f.call(f.call(x)).eq(x)).and(f.call(y).eq(x).xor(x.eq(y)));
    BooleanFormula unsat = sat.and(f.call(f.call(y)).ne(y));
    for (UnaryOperator<BooleanFormula> pass :
        List.<UnaryOperator<BooleanFormula>>of(
            formula -> formulas.ackermannize(formula, formulas.newNameScope()),
            formula -> formulas.toCnf(formula, formulas.newNameScope()).toFormula())) {
      assertThat(questions.isSat(pass.apply(sat))).isTrue();
      assertThat(questions.isSat(pass.apply(unsat))).isFalse();
    }
  }

  @Test
  void optionsReachTheProverAndKeepAnEarlierLimit() {
    StringBuilder trace = new StringBuilder();
    ProverOptions traced = ProverOptions.defaults().withTrace(trace);
    Questions hurried = Questions.create("z3").withTimeLimit(Duration.ZERO);

    assertThatThrownBy(() -> hurried.withOptions(traced).isSat(x.times(y).eq(77)))
        .isInstanceOf(UnknownResultException.class);
    assertThat(trace).contains("bvmul");
    assertThat(
            hurried
                .withOptions(traced.withTimeLimit(Duration.ofMinutes(1)))
                .isSat(x.times(y).eq(77)))
        .isTrue();
  }
}
