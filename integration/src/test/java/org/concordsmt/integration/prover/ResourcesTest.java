package org.concordsmt.integration.prover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.concordsmt.integration.prover.Fixtures.FORMULAS;
import static org.concordsmt.integration.prover.Fixtures.GENEROUS;
import static org.concordsmt.integration.prover.Fixtures.NO_REUSE;
import static org.concordsmt.integration.prover.Fixtures.count;
import static org.concordsmt.integration.prover.Fixtures.eventually;
import static org.concordsmt.integration.prover.Fixtures.flag;
import static org.concordsmt.integration.prover.Fixtures.hard;
import static org.concordsmt.integration.prover.Fixtures.integer;
import static org.concordsmt.integration.prover.Fixtures.withProver;
import static org.concordsmt.integration.prover.Fixtures.word;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concordsmt.api.ArrayFormula;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.HornProblem;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.Script;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UserPropagator;
import org.concordsmt.api.Validity;
import org.concordsmt.api.Value;
import org.concordsmt.api.Verdict;
import org.concordsmt.testsuite.shrink.Search;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Many provers, forks and threads hold few sessions, and do not wait for each other. */
@ExtendWith(AlteredBackend.Cleanup.class)
class ResourcesTest {
  private static final BitvectorFormula X = word("x");
  private static final ProverOptions PROCESS_WIDE =
      NO_REUSE.withOption("smt.qi.cost", "(+ weight generation)");

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void fewSessionsStayOpenWhateverTheirTheories(boolean validated) {
    AlteredBackend watched = AlteredBackend.register("watched", result -> result);
    ArrayFormula<BitvectorFormula, BitvectorFormula> memory =
        FORMULAS.makeVariable(Sort.array(X.sort(), X.sort()), "memory");
    withProver(
        watched.name(),
        NO_REUSE.withModelValidation(validated),
        root -> {
          List<ProverEnvironment> forks = new ArrayList<>();
          for (int i = 0; i < 24; i++) {
            forks.add(root.fork());
            assertThat(forks.get(i).isUnsat(List.of(memory.select(X).times(3).eq(3L * i))))
                .isFalse();
          }
          eventually(() -> watched.open.get() == 16);
          assertThat(forks.get(1).getModel().evaluate(memory.select(X))).isEqualTo(1);
        });
    eventually(() -> watched.open.get() == 0);
  }

  @Test
  void proversThatTakeTurnsSoonKeepTheirSessions() {
    withProver(
        "bitwuzla",
        NO_REUSE.withIncremental(true),
        root -> {
          List<ProverEnvironment> frames = Stream.generate(root::fork).limit(30).toList();
          for (int round = 0; round < 10; round++) {
            for (ProverEnvironment frame : frames) {
              assertThat(frame.isUnsat(List.of(X.times(X).eq(2)))).isTrue();
            }
          }
          assertThat(frames)
              .allSatisfy(frame -> assertThat(count(frame, "sessions-opened")).isBetween(2L, 5L));
        });
  }

  @Test
  void forksKeepTheirOwnNamesLevelsAndLabels() {
    withProver(
        "z3",
        NO_REUSE,
        root -> {
          root.addConstraint(X.ult(10), "low");
          root.push();
          ProverEnvironment left = root.fork();
          ProverEnvironment right = root.fork();
          left.addConstraint(flag("y"), "own");
          right.addConstraint(integer("y").eq(1), "own");
          assertThatThrownBy(() -> left.addConstraint(integer("y").eq(2)))
              .hasMessageContaining("two symbols are named 'y'");
          assertThatThrownBy(() -> right.addConstraint(flag("z"), "low"))
              .hasMessageContaining("already named");
          root.reset();
          // Far enough for each to stop sharing.
          for (int i = 0; i < 200; i++) {
            left.addConstraint(X.ne(i + 1L));
            right.addConstraint(X.ne(i));
          }
          assertThat(left.isUnsat()).isFalse();
          assertThat(left.getModel().assignments()).containsOnlyKeys(X, flag("y"));
          assertThat(right.isUnsat()).isTrue();
          right.pop();
          assertThat(right.getAssertions()).containsExactly(X.ult(10));
          assertThat(right.isUnsat(List.of(flag("y")))).isFalse();
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 20})
  void closingEndsTheUnfoldingOfHornClausesAsUnknown(int checks) {
    Script counter =
        FORMULAS
            .getScriptManager()
            .parse(
                """
        (declare-fun at (Int) Bool) (assert (at 0)) (assert (not (at 90)))
        (assert (forall ((n Int)) (=> (at n) (at (+ n 1)))))
        """);
    HornProblem problem =
        new HornProblem(List.copyOf(counter.declarations().values()), counter.assertions());
    AtomicInteger left = new AtomicInteger(checks);
    AtomicReference<ProverEnvironment> running = new AtomicReference<>();
    AlteredBackend.register(
        "closing",
        result -> {
          if (left.decrementAndGet() == 0) {
            CompletableFuture.runAsync(running.get()::close).join();
          }
          return result;
        });
    withProver(
        "closing",
        NO_REUSE,
        prover -> {
          running.set(prover);
          assertThat(prover.hornSolver().withDepth(100).solve(problem).result().reason())
              .isEqualTo(UnknownReason.INTERRUPTED);
        });
  }

  @Test
  void forksGoOnInParallel() {
    withProver(
        "bitwuzla",
        root -> {
          root.addConstraint(X.ult(300));
          List<ProverEnvironment> forks = Stream.generate(root::fork).limit(4).toList();
          List<CompletableFuture<Value>> left = new ArrayList<>();
          for (ProverEnvironment fork : forks) {
            int spared = left.size();
            left.add(
                CompletableFuture.supplyAsync(
                    () -> {
                      IntStream.range(0, 300)
                          .filter(i -> i != spared)
                          .forEach(i -> fork.addConstraint(X.ne(i)));
                      assertThat(fork.isUnsat()).isFalse();
                      return fork.getValues(List.of(X)).get(0);
                    },
                    work -> new Thread(work).start()));
          }
          assertThat(left)
              .map(value -> ((BitvectorValue) value.join()).unsigned().intValue())
              .containsExactly(0, 1, 2, 3);
        });
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPropagatorMayAskAProverWithOtherProcessWideOptions(boolean outerHasThem) {

    List<Verdict> inner = new ArrayList<>();
    withProver(
        "z3",
        outerHasThem ? PROCESS_WIDE : NO_REUSE,
        outer ->
            assertThat(
                    outer
                        .propagation()
                        .watching(List.of(flag("p")))
                        .check(
                            new UserPropagator() {
                              @Override
                              public void onFinalCheck(Search search) {
                                withProver(
                                    "z3",
                                    outerHasThem ? NO_REUSE : PROCESS_WIDE,
                                    asked -> inner.add(asked.check(List.of(flag("q"))).verdict()));
                              }
                            })
                        .result()
                        .isSat())
                .isTrue());
    assertThat(inner).containsOnly(Verdict.SAT);
  }

  @ParameterizedTest
  @CsvSource({"false, true, 1", "true, false, 1", "true, true, 0"})
  void aLongSearchKeepsNoOtherProverWaiting(boolean first, boolean second, long moves) {
    withProver(
        "z3",
        first ? PROCESS_WIDE : NO_REUSE,
        slow -> {
          CompletableFuture<CheckResult> searching = slow.checkAsync(List.of(hard()));
          eventually(() -> count(slow, "solver-checks") > 0);
          withProver(
              "z3",
              second ? PROCESS_WIDE : NO_REUSE,
              quick -> {
                assertThat(quick.check(List.of(X.times(X).eq(49)), GENEROUS).isSat()).isTrue();
                assertThat(quick.getModel().validate()).isEqualTo(Validity.VALID);
                assertThat(count(quick, "reopened-for-busy-solver")).isLessThanOrEqualTo(moves);
              });
          assertThat(searching).isNotDone();
          searching.cancel(true);
        });
  }

  @Test
  void bitwuzlasMemoryLimitBoundsTheSolverAndNotTheJvm() {
    withProver(
        "bitwuzla",
        NO_REUSE.withOption("memory-limit", "60"),
        prover -> assertThat(prover.check(List.of(Fixtures.easy())).isSat()).isTrue());
    withProver(
        "isolated:bitwuzla(abstraction=false)",
        NO_REUSE.withOption("memory-limit", "1"),
        prover ->
            assertThat(
                    prover
                        .check(List.of(Fixtures.factoring(768)), GENEROUS.multipliedBy(6))
                        .reason())
                .isEqualTo(UnknownReason.MEMORY));
  }
}
