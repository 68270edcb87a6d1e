package org.concordsmt.integration.prover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.concordsmt.integration.prover.Fixtures.FORMULAS;
import static org.concordsmt.integration.prover.Fixtures.NO_REUSE;
import static org.concordsmt.integration.prover.Fixtures.count;
import static org.concordsmt.integration.prover.Fixtures.easy;
import static org.concordsmt.integration.prover.Fixtures.eventually;
import static org.concordsmt.integration.prover.Fixtures.flag;
import static org.concordsmt.integration.prover.Fixtures.hard;
import static org.concordsmt.integration.prover.Fixtures.withProver;
import static org.concordsmt.integration.prover.Fixtures.word;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.time.Duration;
import java.util.List;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Statistic;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.Validity;
import org.concordsmt.core.solving.session.Threads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whom {@code auto} asks, and who joins in {@code portfolio}. */
class ChoiceTest {
  /** One solver has to search bit by bit, where others rewrite this to false. */
  private static BooleanFormula hardForTheFirstChoice(int round) {
    return FORMULAS.parse(
        """
        (declare-const x%1$d (_ BitVec 32)) (declare-const y (_ BitVec 32))
        (assert (distinct (bvmul x%1$d y) (bvadd (bvmul (bvand x%1$d #xffff0000) y) (bvmul (bvand x%1$d #x0000ffff) y))))
        """
            .formatted(round));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(= (bvadd x (bvmul y #x03)) #x07)|yices",
        "(= (bvmul x y) #x07)|bitwuzla",
        "(< 0 (- m n) 2)|yices",
        "(< 0 (* 3 n) 7)|z3",
        "(= (mod n 3) 1)|z3"
      })
  void productsPutYicesLast(String formula, String solver) {
    BooleanFormula parsed =
        FORMULAS.parse(
            "(declare-const x (_ BitVec 8)) (declare-const y (_ BitVec 8)) (declare-const m Int) (declare-const n Int) (assert %s)"
                .formatted(formula));
    withProver(
        "auto",
        NO_REUSE,
        prover -> assertThat(prover.check(List.of(parsed)).solver()).isEqualTo(solver));
  }

  @Test
  void aSeriesOverFloatsInMemoryGoesToBitwuzla() {
    withProver(
        "auto",
        NO_REUSE,
        prover -> {
          prover.push();
          prover.addConstraint(
              FORMULAS.parse(
                  """
          (declare-const m (Array (_ BitVec 8) (_ BitVec 8)))
          (assert (fp.isNormal ((_ to_fp 5 11) (concat (select m #x01) (select m #x00)))))
          """));
          assertThat(prover.check().solver()).isEqualTo("bitwuzla");
        });
  }

  @ParameterizedTest
  @CsvSource({
    "model.compact, false, yices",
    "pp.bv_literals, false, yices",
    "print-success, false, yices",
    "smt.relevancy, 0, z3"
  })
  void onlyAnOptionOfTheSearchAsksForItsSolver(String name, String value, String solver) {
    withProver(
        "auto",
        NO_REUSE.withOption(name, value),
        prover -> assertThat(prover.check(List.of(word("x").ult(3))).solver()).isEqualTo(solver));
  }

  @ParameterizedTest
  @ValueSource(strings = {"portfolio", "isolated:portfolio"})
  void aPortfolioAnswersAsAnyProver(String solver) {
    withProver(
        solver,
        NO_REUSE,
        prover -> {
          prover.addConstraint(easy());
          assertThat(prover.check().isSat()).isTrue();
          assertThat(prover.getModel().validate()).isEqualTo(Validity.VALID);
          assertThat(prover.isUnsat(List.of(word("a").eq(2), flag("p")))).isTrue();
          assertThat(prover.getUnsatAssumptions()).contains(word("a").eq(2));
        });
  }

  @Test
  void z3KeepsItsSessionWhenANameReturnsWithAnotherSort() {
    withProver(
        "z3",
        NO_REUSE,
        prover -> {
          IntegerFormula number = FormulaManager.create().makeVariable(Sort.INTEGER, "v");
          BooleanFormula truth = flag("v");
          prover.addConstraint(word("a").eq(2));
          prover.push();
          prover.addConstraint(number.eq(7));
          assertThat(prover.check().isSat()).isTrue();
          prover.pop();
          prover.push();
          prover.addConstraint(truth);
          assertThat(prover.check().isSat()).isTrue();
          assertThat(prover.getModel().evaluate(truth)).isTrue();
          assertThat(prover.diagnostics().getStatistics().get("concord.reopened-for-name-clash"))
              .isEqualTo(new Statistic.Count(0));
        });
  }

  @Test
  void rivalsStopWithTheCheckAndLeaveTheProverUsable() {
    withProver(
        "portfolio",
        NO_REUSE,
        prover -> {
          assertThat(prover.check(List.of(hard()), Duration.ofMillis(500)).reason())
              .isEqualTo(UnknownReason.TIMEOUT);
          eventually(() -> Threads.workingSolvers() == 0);
          assertThat(prover.check(List.of(easy())).isSat()).isTrue();
        });
  }

  @Test
  void aRivalThatKeepsWinningTakesTheLead() {
    assumeTrue(Runtime.getRuntime().availableProcessors() > 1, "a rival needs a second core");
    // The option makes Z3 the first choice.
    withProver(
        "portfolio",
        NO_REUSE.withOption("smt.mbqi", "false"),
        prover -> {
          for (int round = 0; round < 3; round++) {
            prover.push();
            prover.addConstraint(hardForTheFirstChoice(round));
            CheckResult result = prover.check();
            assertThat(result.isUnsat()).isTrue();
            assertThat(result.solver()).isNotEqualTo("z3");
            prover.pop();
          }
          assertThat(count(prover, "rival-wins")).isGreaterThanOrEqualTo(2);
          assertThat(prover.check(List.of(flag("p"))).solver()).isNotEqualTo("z3");
        });
  }
}
