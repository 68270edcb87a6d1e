package org.concordsmt.integration.prover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.concordsmt.integration.prover.Fixtures.FORMULAS;
import static org.concordsmt.integration.prover.Fixtures.NO_REUSE;
import static org.concordsmt.integration.prover.Fixtures.count;
import static org.concordsmt.integration.prover.Fixtures.easy;
import static org.concordsmt.integration.prover.Fixtures.eventually;
import static org.concordsmt.integration.prover.Fixtures.hard;
import static org.concordsmt.integration.prover.Fixtures.integer;
import static org.concordsmt.integration.prover.Fixtures.solvers;
import static org.concordsmt.integration.prover.Fixtures.withProver;
import static org.concordsmt.integration.prover.Fixtures.word;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.CrossCheckException;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.Validity;
import org.concordsmt.core.solving.registry.SolverStrings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(AlteredBackend.Cleanup.class)
class CombinationTest {
  private static final BooleanFormula CONTRADICTION = word("x").ult(3).and(word("x").ugt(5));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Z3|z3",
        " ( AUTO ) |auto",
        "Portfolio: Z3 + CVC5|portfolio:z3+cvc5",
        "crosscheck:z3+(portfolio:cvc5+bitwuzla)|crosscheck:z3+(portfolio:cvc5+bitwuzla)",
        "portfolio:(z3)+(crosscheck:(cvc5)+(z3))|portfolio:z3+(crosscheck:cvc5+z3)",
        "isolated:portfolio:z3+isolated:cvc5|portfolio:isolated:z3+isolated:cvc5"
      })
  void readsSolverStrings(String text, String normalForm) {
    try (SolverContext context = SolverContextFactory.createSolverContext(text)) {
      assertThat(context.getSolverName()).isEqualTo(normalForm);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|missing",
        "z4|choose from",
        "z3+cvc5|portfolio:",
        "portfolio:z3+|missing",
        "portfolio:(z3|not closed",
        "z3)|closes nothing",
        "process:\"z3|quote",
        "remote:z3|unknown solver"
      })
  void explainsBadSolverStrings(String text, String explanation) {
    assertThatThrownBy(() -> SolverContextFactory.createSolverContext(text))
        .isInstanceOf(InvalidArgumentException.class)
        .hasMessageContaining(explanation);
  }

  @Test
  void splitsListsOutsideQuotesAndParentheses() {
    assertThat(SolverStrings.split("z3, process:\"a,(b\" -in,(x,y)"))
        .containsExactly("z3", "process:\"a,(b\" -in", "(x,y)");
  }

  @Test
  void thePropertyChoosesTheDefaultSolver() {
    assertThat(SolverContextFactory.installedSolvers()).containsAll(solvers());
    System.setProperty("concord.solver", "CVC5");
    try (SolverContext context = SolverContextFactory.createSolverContext()) {
      assertThat(context.getSolverName()).isEqualTo("cvc5");
    } finally {
      System.clearProperty("concord.solver");
    }
  }

  @Test
  void autoFollowsTheFormulas() {
    withProver(
        "auto",
        NO_REUSE,
        prover -> {
          prover.addConstraint(easy());
          assertThat(prover.check().solver()).isEqualTo("bitwuzla");
          prover.addConstraint(integer("n").gt(3));
          assertThat(prover.check().solver()).isIn("z3", "cvc5");
          assertThat(prover.getModel().validate()).isEqualTo(Validity.VALID);
        });
  }

  @Test
  void aPortfolioSaysWhoWonAndDoesNotWaitForTheRest() {
    CountDownLatch release = new CountDownLatch(1);
    AlteredBackend slow =
        AlteredBackend.register(
            "slow",
            result -> {
              Uninterruptibles.awaitUninterruptibly(release);
              return result;
            });
    try {
      withProver(
          "portfolio:slow+cvc5+bitwuzla",
          prover -> {
            prover.addConstraint(integer("n").gt(3));
            assertThat(prover.check().solver()).isEqualTo("cvc5");
            assertThat(prover.getModel().validate()).isEqualTo(Validity.VALID);
            prover.addConstraint(integer("n").lt(3));
            assertThat(prover.isUnsat()).isTrue();
            assertThat(prover.getUnsatCore()).hasSize(2);
          });
    } finally {
      release.countDown();
    }
    eventually(() -> slow.open.get() == 0);
  }

  @Test
  void aPortfolioOutlivesAFailingMember() {
    AlteredBackend.register(
        "failing",
        result -> {
          throw new SolverException("out of order");
        });
    withProver(
        "portfolio:failing+z3",
        prover -> assertThat(prover.check(List.of(CONTRADICTION)).isUnsat()).isTrue());
    withProver(
        "portfolio:failing+failing",
        prover -> assertThatThrownBy(prover::check).hasMessageContaining("out of order"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"portfolio:z3+cvc5", "crosscheck:z3+(portfolio:cvc5+bitwuzla)"})
  void combinationsKeepDeadlines(String solver) {
    withProver(
        solver,
        prover -> {
          assertThat(prover.check(List.of(hard()), Duration.ofMillis(80)).reason())
              .isEqualTo(UnknownReason.TIMEOUT);
          assertThat(prover.check(List.of(easy())).isSat()).isTrue();
          assertThat(prover.getModel().evaluate(easy())).isTrue();
        });
  }

  @Test
  void aCrossCheckAsksEveryMemberEveryTime() {
    withProver(
        "crosscheck:z3+cvc5+bitwuzla",
        prover -> {
          assertThat(prover.check().solver()).isEqualTo("z3+cvc5+bitwuzla");
          assertThat(prover.check(List.of(integer("n").gt(0))).solver()).isEqualTo("z3+cvc5");
          assertThat(count(prover, "solver-checks")).isEqualTo(5);
        });
  }

  @Test
  void aDisagreementComesWithAScriptThatShowsIt() {
    AlteredBackend.register("pessimist", result -> CheckResult.unsat());
    withProver(
        "crosscheck:z3+pessimist",
        prover -> {
          prover.addConstraint(easy());
          assertThatThrownBy(prover::check)
              .hasMessageContaining("z3 answers sat, pessimist answers unsat")
              .isInstanceOfSatisfying(
                  CrossCheckException.class,
                  finding -> assertThat(FORMULAS.parse(finding.script())).isEqualTo(easy()));
          assertThat(prover.check(List.of(CONTRADICTION)).isUnsat()).isTrue();
        });
  }

  @Test
  void validationCatchesAWrongModel() {
    AlteredBackend.register("optimist", result -> CheckResult.sat());
    withProver(
        "optimist", prover -> assertThat(prover.check(List.of(CONTRADICTION)).isSat()).isTrue());
    withProver(
        "optimist",
        ProverOptions.defaults().withModelValidation(true),
        prover ->
            assertThatThrownBy(() -> prover.check(List.of(CONTRADICTION)))
                .isInstanceOf(CrossCheckException.class)
                .hasMessageContaining("model is invalid"));
  }

  @Test
  void anOptionGoesToTheMembersThatKnowIt() {
    withProver(
        "crosscheck:z3+bitwuzla",
        ProverOptions.defaults().withOption("rlimit", "1"),
        prover -> assertThat(prover.check(List.of(easy())).solver()).isEqualTo("bitwuzla"));
    assertThatThrownBy(
            () ->
                withProver(
                    "portfolio:z3+bitwuzla",
                    ProverOptions.defaults().withOption("nonsense", "1"),
                    ProverEnvironment::check))
        .isInstanceOf(InvalidArgumentException.class)
        .hasMessageContaining("nonsense");
  }
}
