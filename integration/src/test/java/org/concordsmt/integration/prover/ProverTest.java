package org.concordsmt.integration.prover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.concordsmt.integration.prover.Fixtures.FORMULAS;
import static org.concordsmt.integration.prover.Fixtures.GENEROUS;
import static org.concordsmt.integration.prover.Fixtures.NO_REUSE;
import static org.concordsmt.integration.prover.Fixtures.count;
import static org.concordsmt.integration.prover.Fixtures.easy;
import static org.concordsmt.integration.prover.Fixtures.eventually;
import static org.concordsmt.integration.prover.Fixtures.flag;
import static org.concordsmt.integration.prover.Fixtures.integer;
import static org.concordsmt.integration.prover.Fixtures.withProver;
import static org.concordsmt.integration.prover.Fixtures.word;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BitvectorFormulaManager;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Datatype;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.Model;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Validity;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.prover.Inventory;
import org.concordsmt.spi.SessionSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(AlteredBackend.Cleanup.class)
class ProverTest {
  private static final BitvectorFormula X = word("x");
  private static final BitvectorFormula Y = word("y");

  @EverySolver
  void runsTheIntroductoryExample(String solver) {
    try (SolverContext context = SolverContextFactory.createSolverContext(solver);
        ProverEnvironment prover = context.newProverEnvironment()) {
      FormulaManager formulas = context.getFormulaManager();
      BitvectorFormulaManager bv = formulas.getBitvectorFormulaManager();
      BitvectorFormula x = bv.makeVariable(32, "x");
      BitvectorFormula y = bv.makeVariable(32, "y");

      prover.addConstraint(x.times(y).eq(bv.makeBitvector(32, 391)));
      prover.push();
      prover.addConstraint(x.ult(y).not());
      CheckResult result = prover.check(GENEROUS);
      assertThat(result.isSat()).isTrue();
      Model model = prover.getModel();
      BigInteger value = model.evaluate(x.plus(y));
      prover.pop();

      assertThat(result.solver()).isEqualTo(solver);
      assertThat(value.intValue())
          .isEqualTo(model.evaluate(x).intValue() + model.evaluate(y).intValue());
      assertThat(model.evaluate(x).intValue() * model.evaluate(y).intValue()).isEqualTo(391);
    }
  }

  @EverySolver
  void followsPushPopAndReset(String solver) {
    withProver(
        solver,
        NO_REUSE,
        prover -> {
          prover.addConstraint(X.ult(5));
          prover.push();
          prover.push();
          prover.addConstraint(X.ugt(7));
          assertThat(prover.isUnsat()).isTrue();
          assertThat(prover.size()).isEqualTo(2);
          prover.pop();
          prover.addConstraint(X.ugt(3));
          assertThat(prover.isUnsat()).isFalse();
          assertThat(prover.getModel().evaluate(X)).isEqualTo(4);
          assertThat(prover.getAssertions()).containsExactly(X.ult(5), X.ugt(3));
          prover.reset();
          assertThat(prover.size()).isZero();
          prover.addConstraint(X.eq(9));
          assertThat(prover.isUnsat()).isFalse();
          assertThatThrownBy(prover::pop).isInstanceOf(SolverStateException.class);
        });
  }

  @EverySolver
  void aModelOutlivesItsProverAndSatisfiesTheAssumptions(String solver) {
    SolverContext context = SolverContextFactory.createSolverContext(solver);
    ProverEnvironment prover = context.newProverEnvironment(NO_REUSE);
    prover.push();
    prover.addConstraint(X.eq(3));
    prover.check(List.of(Y.eq(X.plus(1)), flag("p")));
    Model model = prover.getModel();
    prover.pop();
    prover.addConstraint(X.eq(8));
    prover.check();
    context.close();
    context.close();

    assertThat(model.evaluate(Y)).isEqualTo(4);
    assertThat(model.evaluate(flag("p"))).isTrue();
    assertThatThrownBy(prover::check)
        .isInstanceOf(SolverStateException.class)
        .hasMessageContaining("closed");
    assertThatThrownBy(context::newProverEnvironment).isInstanceOf(SolverStateException.class);
  }

  @EverySolver
  void findsCoresWithoutAnOption(String solver) {
    withProver(solver, ProverTest::requireCores);
  }

  @Test
  void findsCoresByDeletionOnASolverThatOnlyChecks() {
    AlteredBackend plain =
        AlteredBackend.register(
            "only-checks", result -> result, Feature.FAILED_ASSUMPTIONS, Feature.INCREMENTAL);
    withProver(plain.name(), ProverTest::requireCores);
    assertThat(plain.opened).allSatisfy(settings -> assertThat(settings.features()).isEmpty());
    eventually(() -> plain.open.get() == 0);
  }

  private static void requireCores(ProverEnvironment prover) {
    prover.addConstraint(Y.ult(9), "idle");
    prover.addConstraint(X.ult(5), "low");
    prover.push();
    prover.addConstraint(X.ugt(7));
    assertThat(prover.isUnsat()).isTrue();
    assertThat(prover.getUnsatCore()).containsExactly(X.ult(5), X.ugt(7));
    assertThat(prover.getUnsatCoreNames()).containsExactly("low");
    assertThat(prover.getUnsatAssumptions()).isEmpty();
    prover.pop();

    prover.addConstraint(flag("p").not(), "not p");
    assertThat(prover.check(List.of(flag("q"), flag("p"))).isUnsat()).isTrue();
    assertThat(prover.getUnsatAssumptions()).containsExactly(flag("p"));
    assertThat(prover.getUnsatCoreNames()).containsExactly("not p");
    assertThat(prover.isUnsat()).isFalse();
  }

  @Test
  void saysWhatIsNeededWhenAskedAtTheWrongMoment() {
    withProver(
        "z3",
        prover -> {
          assertThatThrownBy(prover::getModel)
              .isInstanceOf(SolverStateException.class)
              .hasMessageContaining("no check");
          prover.check();
          assertThatThrownBy(prover::getUnsatCore)
              .isInstanceOf(SolverStateException.class)
              .hasMessageContaining("answered sat");
          prover.addConstraint(X.ult(X));
          assertThatThrownBy(prover::getModel).isInstanceOf(SolverStateException.class);
          assertThatThrownBy(() -> prover.check(Duration.ofSeconds(-1)))
              .isInstanceOf(InvalidArgumentException.class);
          assertThat(prover.isUnsat()).isTrue();
        });
  }

  @EverySolver
  void refusesTwoSymbolsOfOneNameUntilTheFirstIsPopped(String solver) {
    withProver(
        solver,
        NO_REUSE,
        prover -> {
          prover.push();
          prover.addConstraint(X.eq(1), "label");
          prover.check();
          prover.check();
          assertThatThrownBy(() -> prover.addConstraint(flag("y").and(flag("x"))))
              .isInstanceOf(InvalidArgumentException.class)
              .hasMessageContaining("'x'");
          assertThatThrownBy(() -> prover.check(List.of(flag("x"))))
              .isInstanceOf(InvalidArgumentException.class);
          assertThatThrownBy(() -> prover.addConstraint(X.eq(2), "label"))
              .isInstanceOf(InvalidArgumentException.class);
          assertThat(prover.getModel().evaluate(X)).isEqualTo(1);
          prover.addConstraint(Y.eq(2));
          prover.pop();
          prover.addConstraint(flag("x"), "label");
          assertThat(prover.isUnsat()).isFalse();
          assertThat(prover.getModel().evaluate(flag("x"))).isTrue();
        });
  }

  @Test
  void refusesTwoSortsOfOneNameAndLooseVariables() {
    Sort<?> one = Sort.datatype(Datatype.of("T", Datatype.constructor("A")));
    Formula first = FORMULAS.makeVariable(one, "first");
    Formula second = FORMULAS.makeVariable(Sort.uninterpreted("T"), "second");
    withProver(
        "z3",
        prover -> {
          prover.addConstraint(FORMULAS.equal(first, first));
          assertThatThrownBy(() -> prover.addConstraint(FORMULAS.equal(second, second)))
              .isInstanceOf(InvalidArgumentException.class)
              .hasMessageContaining("'T'");
          assertThatThrownBy(
                  () -> prover.addConstraint(FORMULAS.makeBoundVariable(Sort.BOOLEAN, "loose")))
              .isInstanceOf(InvalidArgumentException.class)
              .hasMessageContaining("loose");
          assertThat(prover.getAssertions()).hasSize(1);
        });
  }

  @Test
  void namesWhoHasWhatASolverLacks() {
    withProver(
        "bitwuzla",
        prover -> {
          assertThatThrownBy(() -> prover.addConstraint(integer("n").gt(0)))
              .isInstanceOf(UnsupportedFeatureException.class)
              .hasMessageContainingAll("bitwuzla", "arithmetic", "cvc5, yices, z3");
          assertThat(count(prover, "sessions-opened")).isZero();
          assertThat(prover.check(List.of(easy())).isSat()).isTrue();
        });
  }

  @Test
  void opensAOneShotSessionFirstAndAnotherOnlyWhenItHasTo() {
    AlteredBackend watched = AlteredBackend.register("watched", result -> result);
    withProver(
        watched.name(),
        NO_REUSE.withLogic("QF_ABV").withSeed(7),
        prover -> {
          for (int i = 0; i < 5; i++) {
            prover.addConstraint(X.ugt(i));
            prover.check();
            prover.push();
          }
          assertThat(count(prover, "assertions-sent")).isEqualTo(6);
          assertThat(count(prover, "models-read")).isZero();
          assertThat(prover.check(List.of(integer("n").gt(0))).isSat()).isTrue();
        });
    assertThat(watched.opened)
        .extracting(SessionSettings::logic)
        .containsExactly("QF_ABV", "QF_ABV", "ALL");
    assertThat(watched.opened)
        .extracting(settings -> settings.features().contains(Feature.INCREMENTAL))
        .containsExactly(false, true, true);
    assertThat(watched.opened).allSatisfy(settings -> assertThat(settings.seed()).hasValue(7));
  }

  @Test
  void opensAnIncrementalSessionAtOnceForASmallQueryOnAPushedLevel() {
    withProver(
        "z3",
        NO_REUSE,
        prover -> {
          for (int i = 0; i < 3; i++) {
            prover.push();
            prover.addConstraint(X.ugt(i));
            assertThat(prover.isUnsat()).isFalse();
          }
          assertThat(count(prover, "sessions-opened")).isOne();
        });
  }

  @Test
  void replacesASessionThatIsFullOfDeadTerms() {
    withProver(
        "z3",
        NO_REUSE,
        prover -> {
          for (int round = 0; round < 120; round++) {
            BooleanFormula some = flag("first" + round);
            for (int i = 0; i < 150; i++) {
              some = some.or(flag(round + "." + i));
            }
            prover.push();
            prover.addConstraint(some);
            assertThat(prover.isUnsat()).isFalse();
            prover.pop();
          }
          assertThat(count(prover, "sessions-opened")).isBetween(3L, 60L);
        });
  }

  @EverySolver
  void solvesDeepTermsAndRefusesDeeperOnes(String solver) {
    withProver(
        solver,
        NO_REUSE,
        prover -> {
          prover.addConstraint(chain(30_000));
          assertThat(prover.isUnsat()).isFalse();
          assertThatThrownBy(() -> prover.addConstraint(chain(Inventory.MAX_DEPTH + 1)))
              .isInstanceOf(LimitExceededException.class)
              .hasMessageContaining("nested");
          assertThat(prover.getModel().validate()).isEqualTo(Validity.VALID);
        });
  }

  private static BooleanFormula chain(int depth) {
    BooleanFormula chain = flag("p");
    for (int i = 0; i < depth; i++) {
      chain = chain.not();
    }
    return chain;
  }

  @EverySolver
  void refusesAWrongOptionAtOnce(String solver) {
    try (SolverContext context = SolverContextFactory.createSolverContext(solver)) {
      assertThatThrownBy(
              () ->
                  context.newProverEnvironment(
                      ProverOptions.defaults().withOption("no-such-option", "1")))
          .isInstanceOf(InvalidArgumentException.class)
          .hasMessageContaining("no-such-option");
    }
  }

  @Test
  void anOptionOfOneProverDoesNotReachTheNext() {
    try (SolverContext context = SolverContextFactory.createSolverContext("z3")) {
      for (boolean limited : List.of(false, true, false)) {
        try (ProverEnvironment prover =
            context.newProverEnvironment(
                limited
                    ? ProverOptions.defaults().withOption("rlimit", "1")
                    : ProverOptions.defaults())) {
          prover.addConstraint(X.plus(Y).ult(X).and(X.ult(9)).and(Y.ult(9)));
          assertThat(prover.check().verdict()).isEqualTo(limited ? Verdict.UNKNOWN : Verdict.UNSAT);
        }
      }
    }
  }
}
