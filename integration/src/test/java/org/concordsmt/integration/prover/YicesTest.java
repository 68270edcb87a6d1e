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

import com.google.common.collect.Comparators;
import com.sri.yices.Yices;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.Validity;
import org.concordsmt.core.solving.session.Threads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** What is special to Yices: one table of terms for the process, and no safe way to stop. */
class YicesTest {
  /** Branch and bound never refutes this, since the reals have solutions everywhere. */
  private static final BooleanFormula ENDLESS =
      FORMULAS.parse(
          """
          (declare-const a Int) (declare-const b Int) (declare-const c Int)
          (assert (= (mod a 4294967296) (+ 1 (mod (+ a (* 4294967296 b)) 4294967296))))
          (assert (< 0 (- (* 3 b) (* 3 c) (* 6 a)) 3))
          """);

  private static void solveSums(ProverEnvironment prover, int round) {
    IntegerFormula sum = integer("n");
    for (int i = 0; i < 50; i++) {
      sum = flag("p" + i).ifThenElse(sum.plus(round + i), integer("m" + i));
    }
    prover.addConstraint(sum.eq(round));
    assertThat(prover.check().isSat()).isTrue();
    assertThat(prover.getModel().validate()).isEqualTo(Validity.VALID);
  }

  @Test
  void theTermsOfClosedSessionsGoAndThoseOfOpenOnesStay() {
    withProver(
        "yices",
        NO_REUSE,
        open -> {
          open.push();
          open.addConstraint(easy());
          assertThat(open.check().isSat()).isTrue();
          List<Integer> sizes = new ArrayList<>();
          for (int round = 0; round < 1000; round++) {
            int number = round;
            withProver("yices", NO_REUSE, prover -> solveSums(prover, number));
            sizes.add(Yices.yicesNumTerms());
          }
          assertThat(Comparators.isInOrder(sizes, Comparator.naturalOrder())).isFalse();
          assertThat(open.check(List.of(word("a").eq(17))).isSat()).isTrue();
          assertThat(open.getModel().evaluate(word("b").eq(23))).isTrue();
          assertThat(open.isUnsat(List.of(word("a").eq(2)))).isTrue();
          assertThat(count(open, "sessions-opened")).isEqualTo(1);
        });
  }

  @Test
  void threadsSolveWhileTermsAreCollected() {
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try {
      IntStream.range(0, 1000)
          .mapToObj(
              round ->
                  CompletableFuture.runAsync(
                      () -> withProver("yices", NO_REUSE, prover -> solveSums(prover, round)),
                      threads))
          .toList()
          .forEach(CompletableFuture::join);
    } finally {
      threads.shutdown();
    }
  }

  @Test
  void aSearchOverIntegersCanBeStoppedAtAnyMoment() {
    withProver(
        "yices",
        NO_REUSE,
        prover -> {
          prover.addConstraint(ENDLESS.or(hard()));
          for (int millis = 1; millis < 40; millis++) {
            assertThat(prover.check(Duration.ofMillis(millis)).reason())
                .isEqualTo(UnknownReason.TIMEOUT);
          }
          eventually(() -> Threads.workingSolvers() == 0);
        });
  }

  @Test
  void aContradictionThatWasMetUnderAssumptionsStays() {
    withProver(
        "yices",
        NO_REUSE.withIncremental(true),
        prover -> {
          prover.addConstraint(
              FORMULAS.parse("(declare-const x (_ BitVec 3)) (assert (= (bvashr #b001 x) #b010))"));
          assertThat(prover.isUnsat(List.of(flag("p")))).isTrue();
          assertThat(prover.isUnsat()).isTrue();
        });
  }

  @Test
  void levelsOpenAboveAContradiction() {
    withProver(
        "yices",
        NO_REUSE,
        prover -> {
          prover.push();
          prover.addConstraint(flag("p").and(flag("p").not()));
          prover.push();
          prover.addConstraint(flag("q"));
          assertThat(prover.isUnsat(List.of(flag("r")))).isTrue();
          assertThat(prover.getUnsatAssumptions()).isEmpty();
          prover.pop();
          assertThat(prover.isUnsat()).isTrue();
          prover.pop();
          assertThat(prover.isUnsat(List.of(flag("q").not()))).isFalse();
        });
  }

  @Test
  void aProductOfSumsIsNotMultipliedOutAndKeepsItsMeaningAfterAPop() {
    BitvectorFormula power = word("x").plus(word("y")).plus(1);
    for (int i = 0; i < 12; i++) {
      power = power.times(power).plus(word("x"));
    }
    BitvectorFormula result = power;
    withProver(
        "yices",
        NO_REUSE,
        prover -> {
          for (int expected = 0; expected < 3; expected++) {
            prover.push();
            prover.addConstraint(result.eq(expected).and(word("x").eq(0)).and(word("y").eq(0)));
            assertThat(prover.check().isSat()).isEqualTo(expected == 1);
            prover.pop();
          }
        });
  }

  @Test
  void optionsAreCheckedByNameAndValue() {
    withProver(
        "yices(branching=theory, var-elim=false)",
        NO_REUSE,
        prover -> {
          assertThat(prover.check(List.of(easy())).isSat()).isTrue();
          assertThat(prover.diagnostics().getOptions().get("branching").currentValue())
              .contains("theory");
        });
    for (String wrong : List.of("branching=sideways", "var-elim=2", "verbosity=1")) {
      assertThatThrownBy(() -> withProver("yices(" + wrong + ")", ProverEnvironment::check))
          .isInstanceOf(InvalidArgumentException.class)
          .hasMessageContaining(wrong.substring(0, wrong.indexOf('=')));
    }
  }

  @Test
  @ExtendWith(AlteredBackend.Cleanup.class)
  void aProgramMayStillGiveTheNameToASolverOfItsOwn() {
    AlteredBackend own = AlteredBackend.register("yices", result -> result);
    withProver("auto", NO_REUSE, prover -> assertThat(prover.check().solver()).isEqualTo("z3"));
    assertThat(own.opened).isEmpty();
    withProver("yices", NO_REUSE, prover -> assertThat(prover.check().isSat()).isTrue());
    assertThat(own.opened).hasSize(1);
  }
}
