package org.concordsmt.javasmt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.SolverUnavailableException;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Validity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** SMTInterpol and Princess as backends of Concord. */
class JavaSmtSolversTest {
  private static final String DECLARATIONS =
      "(declare-const p Bool)(declare-const x Int)(declare-const y Int)(declare-const a (Array Int Int))(declare-fun f (Int) Int)";
  private static final ProverOptions NO_REUSE =
      ProverOptions.defaults().withReuse(false).withWorkarounds(false);

  private static BooleanFormula parse(String formula) {
    return FormulaManager.create().parse(DECLARATIONS + "(assert " + formula + ")");
  }

  @ParameterizedTest
  @ValueSource(strings = {"javasmt:smtinterpol", "javasmt:Princess"})
  void modelsAreValidAndCoresAreSmall(String solver) {
    try (SolverContext context = SolverContextFactory.createSolverContext(solver);
        ProverEnvironment prover = context.newProverEnvironment(NO_REUSE)) {
      prover.addConstraint(
          parse(
              "(and p (> x 2) (= (f x) (+ (f y) 1)) (= (select a x) 7) (= (select a y) (mod x 2)))"));
      assertThat(prover.check()).isEqualTo(CheckResult.sat());
      assertThat(prover.getModel().validate()).isEqualTo(Validity.VALID);
      assertThat(prover.check(List.of(parse("(> y 100)"), parse("(< x 0)"))))
          .isEqualTo(CheckResult.unsat());
      assertThat(prover.getUnsatAssumptions()).containsExactly(parse("(< x 0)"));
      BooleanFormula falseByItself = parse("(= 1 (* 3 (div 1 3)))");
      assertThat(prover.check(List.of(falseByItself))).isEqualTo(CheckResult.unsat());
      assertThat(prover.getUnsatAssumptions()).containsExactly(falseByItself);
      assertThat(prover.check()).isEqualTo(CheckResult.sat());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"javasmt:smtinterpol", "javasmt:princess"})
  void whatTheSolverLacksOrMisreadsIsRefused(String solver) {
    try (SolverContext context = SolverContextFactory.createSolverContext(solver)) {
      for (String formula :
          List.of("(= (* x y) 6)", "(= (div x 0) 1)", "(= (str.from_int x) \"1\")")) {
        try (ProverEnvironment prover = context.newProverEnvironment(NO_REUSE)) {
          assertThatThrownBy(() -> prover.check(List.of(parse(formula))))
              .isInstanceOf(UnsupportedFeatureException.class)
              .hasMessageContaining(solver);
        }
      }
      assertThatThrownBy(
              () -> {
                try (ProverEnvironment prover =
                    context.newProverEnvironment(NO_REUSE.withOption("solver.magic", "on"))) {
                  prover.check();
                }
              })
          .isInstanceOf(InvalidArgumentException.class)
          .hasMessageContaining("solver.magic");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"javasmt:smtinterpol", "javasmt:princess"})
  void aProverOutlivesItsTimeouts(String solver) {
    List<String> pigeons = IntStream.range(0, 16).mapToObj(i -> "(f " + i + ")").toList();
    String holes =
        pigeons.stream().map(pigeon -> "(<= 1 " + pigeon + " 15)").collect(Collectors.joining(" "));
    BooleanFormula hard = parse("(and " + holes + " (distinct " + String.join(" ", pigeons) + "))");
    try (SolverContext context = SolverContextFactory.createSolverContext(solver);
        ProverEnvironment prover = context.newProverEnvironment(NO_REUSE)) {
      for (int round = 0; round < 2; round++) {
        assertThat(prover.check(List.of(hard), Duration.ofMillis(300)).reason())
            .isEqualTo(UnknownReason.TIMEOUT);
        assertThat(prover.check(List.of(parse("(> x 0)")))).isEqualTo(CheckResult.sat());
      }
    }
  }

  @Test
  void smtInterpolTakesDeclaredSorts() {
    try (SolverContext context = SolverContextFactory.createSolverContext("javasmt:smtinterpol");
        ProverEnvironment prover = context.newProverEnvironment(NO_REUSE)) {
      prover.addConstraint(
          FormulaManager.create()
              .parse(
                  "(declare-sort U 0)(declare-const u U)(declare-fun g (U) U)(assert (distinct u (g u) (g (g u))))"));
      assertThat(prover.check()).isEqualTo(CheckResult.sat());
      assertThat(prover.getModel().validate()).isEqualTo(Validity.VALID);
    }
  }

  @Test
  void otherNamesSayWhatIsMissing() {
    assertThatThrownBy(() -> SolverContextFactory.createSolverContext("javasmt:oracle"))
        .hasMessageContainingAll("oracle", "smtinterpol");
    assertThatThrownBy(
            () -> {
              try (SolverContext context =
                  SolverContextFactory.createSolverContext("javasmt:mathsat5")) {
                context.getVersion();
              }
            })
        .isInstanceOf(SolverUnavailableException.class)
        .hasMessageContaining("mathsat5");
  }
}
