package org.concordsmt.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Model;
import org.concordsmt.api.Propagation;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.UserPropagator;
import org.concordsmt.api.UserPropagator.Search;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PropagationTest extends ServiceFixture {
  private static final List<BooleanFormula> FLAGS =
      IntStream.range(0, 6).mapToObj(i -> FORMULAS.makeVariable(Sort.BOOLEAN, "flag" + i)).toList();

  /** Keeps the values as a propagator has to, and fails if the calls do not add up. */
  private static class Ledger implements UserPropagator {
    final Map<BooleanFormula, Boolean> values = new LinkedHashMap<>();
    final Deque<Set<BooleanFormula>> levels = new ArrayDeque<>();

    @Override
    public void onPush() {
      levels.push(new HashSet<>());
    }

    @Override
    public void onPop(int count) {
      IntStream.range(0, count).forEach(i -> values.keySet().removeAll(levels.pop()));
    }

    @Override
    public void onValue(BooleanFormula term, boolean value, Search search) {
      assertThat(values.put(term, value)).isNull();
      levels.element().add(term);
    }
  }

  private static Ledger atTheEnd(BiConsumer<Map<BooleanFormula, Boolean>, Search> judge) {
    return new Ledger() {
      @Override
      public void onFinalCheck(Search search) {
        judge.accept(values, search);
      }
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5", "bitwuzla", "isolated:z3", "auto", "portfolio:z3+cvc5"})
  void everyAssignmentIsSeenOnceAndTheLevelsAreClosed(String solver) {
    List<Map<BooleanFormula, Boolean>> seen = new ArrayList<>();
    Ledger ledger =
        atTheEnd(
            (values, search) -> {
              seen.add(Map.copyOf(values));
              search.conflict(values.keySet());
            });

    Propagation.Result found =
        prover(solver, FLAGS.get(0).xor(FLAGS.get(1))).propagation().watching(FLAGS).check(ledger);

    assertThat(found.result().isUnsat()).isTrue();
    assertThat(seen).hasSize(32).doesNotHaveDuplicates().allMatch(values -> values.size() == 6);
    assertThat(found.lemmas()).hasSize(32);
    assertThat(ledger.levels).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"z3, true", "cvc5, false", "isolated:z3, false"})
  void onlyASolverWithPropagatorsDoesWithoutACheckForEachConflict(String solver, boolean itself) {
    ProverEnvironment prover = prover(solver, ProverOptions.defaults().withReuse(false));

    prover
        .propagation()
        .watching(FLAGS)
        .check(atTheEnd((values, search) -> search.conflict(FLAGS)));

    assertThat(prover.getCounters().get("checks")).isEqualTo(itself ? 1 : 65);
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5"})
  void atomsOfATheoryAreWatchedAndFollowedByAnyFormula(String solver) {
    BooleanFormula large = X.gt(5);
    BooleanFormula later = Y.gt(100);
    Ledger ledger =
        atTheEnd(
            (values, search) -> {
              search.propagate(List.of(large), Y.eq(X.times(20)));
              search.watch(later);
              if (Boolean.TRUE.equals(values.get(later))) {
                search.propagate(List.of(later), X.eq(7));
              }
            });

    Model model =
        prover(solver, X.gt(5))
            .propagation()
            .watching(List.of(large))
            .check(ledger)
            .model()
            .orElseThrow();

    assertThat(model.assignments())
        .isEqualTo(Map.of(X, IntegerValue.of(7), Y, IntegerValue.of(140)));
  }

  @Test
  void quantifiersTakeTheSharedLoop() {
    BooleanFormula above =
        FORMULAS.getQuantifiedFormulaManager().forall(List.of(Y), F.call(Y).gt(X));
    BooleanFormula atom = F.call(ONE).gt(3);
    Ledger ledger =
        atTheEnd(
            (values, search) -> {
              if (values.get(atom)) {
                search.conflict(List.of(atom));
              }
            });
    Propagation watching = prover("z3", above).propagation().watching(List.of(atom));

    assertThat(watching.check(ledger, List.of(X.eq(2))).result().isSat()).isTrue();
    assertThat(watching.check(ledger, List.of(X.eq(3))).result().isUnsat()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "bitwuzla"})
  void aFailureReachesTheCallerAndLeavesTheProverAsItWas(String solver) {
    ProverEnvironment prover = prover(solver, FLAGS.get(0));
    Propagation watching = prover.propagation().watching(FLAGS.subList(0, 2));
    RuntimeException own =
        new UnknownResultException(CheckResult.unknown(UnknownReason.TIMEOUT, ""));
    List<Search> kept = new ArrayList<>();
    prover.check();

    assertThatThrownBy(
            () ->
                watching.check(
                    atTheEnd(
                        (values, search) -> {
                          throw own;
                        })))
        .isSameAs(own);
    assertThatThrownBy(() -> watching.check(atTheEnd((values, search) -> search.conflict(FLAGS))))
        .isInstanceOf(InvalidArgumentException.class)
        .hasMessageContaining("flag2");
    assertThat(watching.check(atTheEnd((values, search) -> kept.add(search))).result().isSat())
        .isTrue();
    assertThatThrownBy(() -> kept.get(0).conflict(List.of()))
        .isInstanceOf(SolverStateException.class);
    assertThat(prover.getModel().evaluate(FLAGS.get(0))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5", "bitwuzla"})
  void aSearchWithoutEndStopsAtTheLimitOrAnInterrupt(String solver) {
    List<BooleanFormula> many =
        IntStream.range(0, 80).mapToObj(i -> FORMULAS.makeVariable(Sort.BOOLEAN, "p" + i)).toList();
    ProverEnvironment prover = prover(solver);
    Propagation watching = prover.propagation().watching(many);
    Ledger refuser = atTheEnd((values, search) -> search.conflict(many));

    assertThat(watching.withTimeLimit(Duration.ofMillis(200)).check(refuser).result().reason())
        .isEqualTo(UnknownReason.TIMEOUT);
    assertThat(refuser.levels).isEmpty();
    assertThat(
            watching
                .check(
                    atTheEnd(
                        (values, search) -> {
                          prover.interrupt();
                          search.conflict(many);
                        }))
                .result()
                .reason())
        .isEqualTo(UnknownReason.INTERRUPTED);
    assertThat(prover.check().isSat()).isTrue();
  }
}
