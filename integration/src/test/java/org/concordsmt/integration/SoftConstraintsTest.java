package org.concordsmt.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.BooleanFormulaManager;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.IntegerFormulaManager;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Objective;
import org.concordsmt.api.Optimum;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.ScriptRunner;
import org.concordsmt.api.SoftConstraint;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.Validity;
import org.concordsmt.api.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Soft constraints, and what an optimisation tells on its way. */
class SoftConstraintsTest {
  private static final BooleanFormulaManager BOOLEANS = Problem.FORMULAS.getBooleanFormulaManager();
  private static final IntegerFormulaManager INTEGERS = Problem.FORMULAS.getIntegerFormulaManager();

  private static List<BooleanFormula> flags(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(i -> BOOLEANS.makeVariable(prefix + i)).toList();
  }

  private static long number(Optional<Value> value) {
    return ((IntegerValue) value.orElseThrow()).value().longValueExact();
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5", "bitwuzla", "auto", "isolated:z3"})
  void manyIndependentConflictsAreEasy(String solver) {
    try (Problem problem = new Problem(solver, "")) {
      Random random = new Random(1);
      List<SoftConstraint> soft = new ArrayList<>();
      long optimum = 0;
      for (int i = 0; i < 60; i++) {
        List<BooleanFormula> pair = flags("p" + i + "_", 2);
        List<Integer> weights = List.of(1 + random.nextInt(9), 1 + random.nextInt(9));
        problem.prover.addConstraint(BOOLEANS.and(pair).not());
        Streams.forEachPair(
            pair.stream(),
            weights.stream(),
            (flag, weight) -> soft.add(SoftConstraint.of(flag, weight)));
        optimum += Collections.min(weights);
      }
      Optimum found = problem.prover.optimizer().optimize(Objective.minimizeViolations(soft));
      assertThat(found.isOptimal()).isTrue();
      assertThat(List.of(number(found.value()), number(found.bound()))).containsOnly(optimum);
      assertThat(found.model().orElseThrow().assignments()).hasSize(120);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5", "bitwuzla"})
  void twoGroupsInOrderAgreeWithTryingEveryModel(String solver) {
    List<BooleanFormula> flags = flags("v", 7);
    for (int seed = 0; seed < 15; seed++) {
      Random random = new Random(seed);
      Supplier<BooleanFormula> literal =
          () ->
              random.nextBoolean()
                  ? flags.get(random.nextInt(7))
                  : flags.get(random.nextInt(7)).not();
      List<Objective> objectives =
          Stream.generate(
                  () ->
                      Objective.minimizeViolations(
                          Stream.generate(
                                  () ->
                                      SoftConstraint.of(
                                          random.nextBoolean()
                                              ? literal.get()
                                              : literal.get().and(literal.get()),
                                          random.nextInt(7) - 1))
                              .limit(8 + random.nextInt(50))
                              .toList()))
              .limit(2)
              .toList();
      try (Problem problem = new Problem(solver, "")) {
        problem.prover.addConstraint(BOOLEANS.exactly(1 + random.nextInt(6), flags));
        problem.prover.addConstraint(literal.get().or(literal.get()));
        List<Long> best =
            problem
                .prover
                .enumerator()
                .models(flags)
                .map(
                    model ->
                        objectives.stream()
                            .map(goal -> number(Optional.of(model.valueOf(goal.term()))))
                            .toList())
                .min(
                    Comparator.<List<Long>, Long>comparing(costs -> costs.get(0))
                        .thenComparing(costs -> costs.get(1)))
                .orElseThrow();
        List<Optimum> found = problem.prover.optimizer().lexicographic(objectives);
        assertThat(found).allMatch(Optimum::isOptimal);
        assertThat(Lists.transform(found, optimum -> number(optimum.value())))
            .as("seed %s", seed)
            .isEqualTo(best);
      }
    }
  }

  /**
   * Each of 14 pigeons wishes for one of 13 holes: it is easy to seat 13, and hard to refute 14.
   */
  private static Objective pigeons(ProverEnvironment prover) {
    List<List<BooleanFormula>> seats =
        IntStream.range(0, 14).mapToObj(i -> flags("seat" + i + "_", 13)).toList();
    for (int hole = 0; hole < 13; hole++) {
      for (int i = 0; i < 14; i++) {
        for (int j = 0; j < i; j++) {
          // An equation hides from Z3 that this is a count.
          prover.addConstraint(
              seats
                  .get(i)
                  .get(hole)
                  .and(seats.get(j).get(hole))
                  .eq(seats.get(i).get(hole).and(seats.get(i).get(hole).not())));
        }
      }
    }
    List<SoftConstraint> soft =
        new ArrayList<>(Lists.transform(seats, own -> SoftConstraint.of(BOOLEANS.or(own), 1)));
    BooleanFormula torn = BOOLEANS.makeVariable("torn");
    soft.addAll(
        List.of(
            SoftConstraint.of(torn.and(seats.get(0).get(0).or(torn)), 50),
            SoftConstraint.of(torn.not(), 60)));
    return Objective.minimizeViolations(soft);
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5", "bitwuzla", "isolated:z3"})
  void aSearchThatRunsOutOfTimeBracketsTheOptimum(String solver) {
    try (Problem problem = new Problem(solver, "")) {
      Objective objective = pigeons(problem.prover);
      Optimum found =
          problem.prover.optimizer().withTimeLimit(Duration.ofSeconds(2)).optimize(objective);
      assertThat(number(found.bound())).isBetween(0L, 51L);
      assertThat(number(found.value())).isGreaterThanOrEqualTo(51);
      assertThat(found.model().orElseThrow().validate(problem.prover.getAssertions()))
          .isEqualTo(Validity.VALID);
      assertThat(found.value()).contains(found.model().orElseThrow().valueOf(objective.term()));
    }
  }

  @Test
  void z3KeepsItsOwnModelWhenItIsInterrupted() {
    try (Problem problem = new Problem("z3", "")) {
      Objective objective = pigeons(problem.prover);
      CompletableFuture<Void> stop =
          CompletableFuture.runAsync(
              problem.prover::interrupt,
              CompletableFuture.delayedExecutor(1500, TimeUnit.MILLISECONDS));
      Optimum found = problem.prover.optimizer().optimize(objective);
      stop.join();
      assertThat(found.status()).isEqualTo(Optimum.Status.BEST_SO_FAR);
      assertThat(problem.prover.getCounters()).containsEntry("models-read", 0L);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5", "bitwuzla"})
  void aListenerSeesTheIntervalShrinkAndMaySettle(String solver) {
    try (Problem problem = new Problem(solver, "")) {
      List<Long> gaps = new ArrayList<>();
      Optimum found =
          problem
              .prover
              .optimizer()
              .withProgress(
                  (objective, best) -> {
                    gaps.add(number(best.value()) - number(best.bound()));
                    if (number(best.bound()) == 50) {
                      problem.prover.interrupt();
                    }
                  })
              .optimize(pigeons(problem.prover));
      assertThat(found.status()).isEqualTo(Optimum.Status.BEST_SO_FAR);
      assertThat(number(found.bound())).isEqualTo(50);
      assertThat(gaps)
          .hasSizeGreaterThan(1)
          .doesNotHaveDuplicates()
          .isSortedAccordingTo(Comparator.reverseOrder());
      assertThatThrownBy(
              () ->
                  problem
                      .prover
                      .optimizer()
                      .withProgress(
                          (objective, best) -> {
                            throw new IllegalStateException("mine");
                          })
                      .optimize(pigeons(problem.prover)))
          .hasMessage("mine");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5"})
  void aStartIsTheFirstModelUnlessItIsWrong(String solver) {
    try (Problem problem = new Problem(solver, "(declare-const i Int)", "(<= 3 i 1000000)")) {
      IntegerFormula i = INTEGERS.makeVariable("i");
      for (long start : List.of(777L, -5L)) {
        List<Long> seen = new ArrayList<>();
        Optimum found =
            problem
                .prover
                .optimizer()
                .withStart(Map.of(i, new IntegerValue(BigInteger.valueOf(start))))
                .withProgress((objective, best) -> seen.add(number(best.value())))
                .optimize(Objective.maximize(i));
        assertThat(number(found.value())).isEqualTo(1_000_000);
        assertThat(seen.get(0) == start).isEqualTo(start > 0);
        assertThat(seen).hasSizeLessThan(80);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5"})
  void aScriptWithSoftConstraintsStillHasCores(String solver) {
    try (SolverContext context = SolverContextFactory.createSolverContext(solver);
        ScriptRunner runner = context.newScriptRunner(ProverOptions.defaults())) {
      assertThat(
              runner.run(
                  """
                  (declare-const p Bool) (declare-const q Bool)
                  (assert (! (<= (+ (ite p 1 0) (ite q 1 0)) 1) :named few))
                  (assert-soft p :weight 2) (assert-soft q :weight 3)
                  (check-sat) (get-value (p q))
                  (check-sat-assuming (p)) (get-value (p q))
                  (assert (! (and p q) :named both))
                  (check-sat) (get-unsat-core)
                  """))
          .containsExactly(
              "sat", "((p false) (q true))", "sat", "((p true) (q false))", "unsat", "(few both)");
    }
  }
}
