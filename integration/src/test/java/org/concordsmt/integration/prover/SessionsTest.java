package org.concordsmt.integration.prover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.concordsmt.integration.prover.Fixtures.FORMULAS;
import static org.concordsmt.integration.prover.Fixtures.NO_REUSE;
import static org.concordsmt.integration.prover.Fixtures.count;
import static org.concordsmt.integration.prover.Fixtures.easy;
import static org.concordsmt.integration.prover.Fixtures.eventually;
import static org.concordsmt.integration.prover.Fixtures.flag;
import static org.concordsmt.integration.prover.Fixtures.hard;
import static org.concordsmt.integration.prover.Fixtures.integer;
import static org.concordsmt.integration.prover.Fixtures.withProver;
import static org.concordsmt.integration.prover.Fixtures.word;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Formula;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.Validity;
import org.concordsmt.api.Value;
import org.concordsmt.api.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What real solvers are sent and asked for, as the counters tell it. */
@ExtendWith(AlteredBackend.Cleanup.class)
class SessionsTest {
  private static final BitvectorFormula X = word("x");

  @EverySolver
  void anAnnouncedSeriesIsSentOnce(String solver) {
    withProver(
        solver,
        NO_REUSE.withIncremental(true),
        prover -> {
          for (int i = 0; i < 5; i++) {
            prover.addConstraint(X.ugt(i));
            assertThat(prover.isUnsat()).isFalse();
          }
          assertThat(count(prover, "assertions-sent")).isEqualTo(5);
        });
  }

  @EverySolver
  void eachCoreAfterTheFirstTakesOneSolve(String solver) {
    withProver(
        solver,
        NO_REUSE,
        prover -> {
          prover.addConstraint(flag("idle"));
          prover.addConstraint(X.ult(5));
          for (int i = 0; i < 10; i++) {
            prover.push();
            prover.addConstraint(X.ugt(5 + i), "high");
            assertThat(prover.isUnsat()).isTrue();
            assertThat(prover.getUnsatCore()).containsExactly(X.ult(5), X.ugt(5 + i));
            assertThat(prover.getUnsatCoreNames()).containsExactly("high");
            prover.pop();
          }
          assertThat(count(prover, "solver-checks")).isEqualTo(11);
          assertThat(prover.isUnsat()).isFalse();
          assertThat(prover.getModel().assignments()).containsOnlyKeys(flag("idle"), X);
        });
  }

  @EverySolver
  void anAnnouncedCoreComesWithItsCheck(String solver) {
    withProver(
        solver,
        NO_REUSE.withUnsatCores(true),
        prover -> {
          prover.addConstraint(flag("idle"), "idle");
          prover.addConstraint(X.ult(5), "low");
          assertThat(prover.isUnsat(List.of(flag("p"), X.eq(7)))).isTrue();
          assertThat(prover.getUnsatAssumptions()).contains(X.eq(7));
          assertThat(prover.getUnsatCoreNames()).contains("low");
          assertThat(count(prover, "solver-checks")).isOne();
        });
  }

  @EverySolver
  void aSessionOutlastsChecksThatTimeOut(String solver) {
    withProver(
        solver,
        NO_REUSE.withIncremental(true),
        prover -> {
          prover.addConstraint(flag("hard").not().or(hard()));
          assertThat(prover.isUnsat(List.of(flag("hard").not()))).isFalse();
          for (int i = 0; i < 10; i++) {
            assertThat(prover.check(List.of(flag("hard")), Duration.ofMillis(10)).reason())
                .isEqualTo(UnknownReason.TIMEOUT);
          }
          assertThat(prover.isUnsat(List.of(flag("hard").not()))).isFalse();
          // A solver that the machine keeps waiting may be given up now and then.
          // Yices cannot go on after a stop.
          assertThat(count(prover, "sessions-opened")).isLessThan(solver.equals("yices") ? 12 : 6);
        });
  }

  @EverySolver
  void readsSomeValuesWithoutTheModel(String solver) {
    withProver(
        solver,
        prover -> {
          for (int i = 0; i < 2_000; i++) {
            prover.addConstraint(flag("p" + i).or(flag("q" + i)));
          }
          prover.addConstraint(easy());
          assertThatThrownBy(() -> prover.getValues(List.of(X)))
              .isInstanceOf(SolverStateException.class);
          assertThat(prover.isUnsat(List.of(X.eq(9)))).isFalse();
          List<Formula> terms = List.of(word("a").times(word("b")), X, flag("p7"));
          List<Value> values = prover.getValues(terms);
          assertThat(values)
              .startsWith(
                  BitvectorValue.wrapping(16, BigInteger.valueOf(391)),
                  BitvectorValue.wrapping(16, BigInteger.valueOf(9)));
          assertThat(count(prover, "models-read")).isZero();
          assertThat(prover.getValues(List.of(flag("unheard of"))))
              .containsExactly(BooleanValue.FALSE);
          assertThat(terms.stream().map(prover.getModel()::valueOf))
              .containsExactlyElementsOf(values);
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5"})
  void aValueThatTheTheoryLeavesOpenIsTheSolvers(String solver) {
    withProver(
        solver,
        prover -> {
          for (int i = 0; i < 2_000; i++) {
            prover.addConstraint(flag("p" + i));
          }
          prover.addConstraint(integer("n").div(0).eq(7));
          assertThat(prover.isUnsat()).isFalse();
          assertThat(prover.getValues(List.of(integer("n").div(0))))
              .containsExactly(IntegerValue.of(7));
        });
  }

  @Test
  void readsEachDivisionByZeroAndEachWrongSelector() {
    withProver(
        "z3",
        prover -> {
          for (int i = 0; i < 30; i++) {
            prover.addConstraint(
                integer("n" + i).div(0).eq(i % 20).and(integer("n" + i).mod(0).eq(-i)));
            prover.addConstraint(
                FORMULAS.parse(
                    "(declare-datatype T ((a (left Int)) (b (right Int)))) (declare-fun div0 (Int Int) Int) (assert (= (left (b %d)) (div0 %d 0) %d))"
                        .formatted(i, i, 100 + i)));
          }
          assertThat(prover.isUnsat()).isFalse();
          assertThat(prover.getModel().validate()).isEqualTo(Validity.VALID);
        });
  }

  @Test
  void ofManyOpenProversOnlyAFewKeepTheirSessions() {
    AlteredBackend watched = AlteredBackend.register("watched", result -> result);
    try (SolverContext context = SolverContextFactory.createSolverContext(watched.name())) {
      List<ProverEnvironment> provers = new ArrayList<>();
      for (int i = 0; i < 24; i++) {
        provers.add(context.newProverEnvironment(NO_REUSE));
        assertThat(provers.get(i).isUnsat(List.of(X.eq(i)))).isFalse();
      }
      eventually(() -> watched.open.get() <= 16);
      for (int i = 0; i < provers.size(); i++) {
        assertThat(provers.get(i).getModel().evaluate(X)).isEqualTo(i);
      }
    }
    eventually(() -> watched.open.get() == 0);
  }

  @Test
  void aPoppedFormulaDecidesNoAnswerAndNoRefusal() {
    withProver(
        "z3",
        NO_REUSE,
        prover -> {
          prover.push();
          prover.addConstraint(
              FORMULAS.parse(
                  "(declare-const r Real) (declare-fun f (Int) Int) (assert (> (sin r) 0.5)) (assert (forall ((i Int)) (> (f i) 0)))"));
          prover.check(Duration.ofSeconds(1));
          prover.pop();
          assertThat(prover.isUnsat(List.of(integer("n").gt(0)))).isFalse();
          prover.addConstraint(
              FORMULAS.parse("(declare-const s (Set Int)) (assert (set.member 1 s))"));
          assertThat(prover.isUnsat()).isFalse();
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "auto"})
  void anOptionHoldsOnTheFirstCheck(String solver) {
    BooleanFormula needsModelBasedInstantiation =
        FORMULAS.parse("(declare-fun f (Int) Int) (assert (forall ((i Int)) (> (f (+ i 1)) 0)))");
    for (boolean on : List.of(true, false)) {
      withProver(
          solver,
          ProverOptions.defaults().withOption("smt.mbqi", Boolean.toString(on)),
          prover -> {
            prover.addConstraint(needsModelBasedInstantiation);
            CheckResult result = prover.check();
            assertThat(result.verdict()).isEqualTo(on ? Verdict.SAT : Verdict.UNKNOWN);
            assertThat(result.solver()).isEqualTo("z3");
          });
    }
  }
}
