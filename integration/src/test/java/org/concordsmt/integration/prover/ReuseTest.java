package org.concordsmt.integration.prover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.concordsmt.integration.prover.Fixtures.NO_REUSE;
import static org.concordsmt.integration.prover.Fixtures.count;
import static org.concordsmt.integration.prover.Fixtures.integer;
import static org.concordsmt.integration.prover.Fixtures.withProver;
import static org.concordsmt.integration.prover.Fixtures.word;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.concordsmt.api.ArrayFormula;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Validity;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReuseTest {
  private static final BitvectorFormula X = word("x");
  private static final BitvectorFormula Y = word("y");

  @EverySolver
  void reuseChangesNoVerdictAndKeepsModelsAndCoresRight(String solver) {
    Map<String, Long> totals = new HashMap<>();
    try (SolverContext context = SolverContextFactory.createSolverContext(solver)) {
      for (int seed = 0; seed < 4; seed++) {
        try (ProverEnvironment reusing = context.newProverEnvironment();
            ProverEnvironment plain = context.newProverEnvironment(NO_REUSE);
            ProverEnvironment judge = context.newProverEnvironment(NO_REUSE)) {
          Random asks = new Random(seed);
          new RandomCalls(seed, seed % 2 == 1 && List.of("z3", "cvc5").contains(solver))
              .run(
                  250,
                  List.of(reusing, plain),
                  assumptions -> {
                    CheckResult result = reusing.check(assumptions);
                    assertThat(result).isEqualTo(plain.check(assumptions));
                    if (result.isSat() && asks.nextBoolean()) {
                      assertThat(
                              reusing
                                  .getModel()
                                  .validate(joined(reusing.getAssertions(), assumptions)))
                          .isEqualTo(Validity.VALID);
                    } else if (result.isUnsat() && asks.nextInt(4) == 0) {
                      assertThat(assumptions).containsAll(reusing.getUnsatAssumptions());
                      assertThat(
                              judge
                                  .check(
                                      joined(reusing.getUnsatCore(), reusing.getUnsatAssumptions()))
                                  .isUnsat())
                          .isTrue();
                    }
                  });
          assertThat(count(plain, "solver-checks")).isEqualTo(count(plain, "checks"));
          reusing.getCounters().forEach((name, count) -> totals.merge(name, count, Long::sum));
        }
      }
    }
    assertThat(List.of("reused-models", "repaired-models"))
        .allSatisfy(name -> assertThat(totals.get(name)).as(name).isPositive());
  }

  private static List<BooleanFormula> joined(
      List<BooleanFormula> first, List<BooleanFormula> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  @EverySolver
  void garbageCollectionDoesNotShowInModels(String solver) {
    assertThat(models(solver, 7)).isEqualTo(models(solver, 25)).isNotEmpty();
  }

  private static List<String> models(String solver, int collectAfter) {
    List<String> models = new ArrayList<>();
    try (SolverContext context = SolverContextFactory.createSolverContext(solver)) {
      for (int seed = 0; seed < 3; seed++) {
        try (ProverEnvironment prover = context.newProverEnvironment()) {
          new RandomCalls(seed, false)
              .run(
                  80,
                  List.of(prover),
                  assumptions -> {
                    models.add(
                        prover.check(assumptions).isSat() ? prover.getModel().toString() : "unsat");
                    if (models.size() == collectAfter) {
                      System.gc();
                    }
                  });
        }
      }
    }
    return models;
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5"})
  void modelsThatDifferInADivisionByZeroAreNotJoined(String solver) {
    BooleanFormula first = integer("a").eq(5).and(integer("a").div(0).eq(1));
    BooleanFormula second = integer("b").eq(5).and(integer("b").div(0).eq(2));
    withProver(
        solver,
        prover -> {
          for (BooleanFormula half : List.of(first, second)) {
            assertThat(prover.check(List.of(half)).isSat()).isTrue();
            assertThat(prover.getModel().evaluate(half)).isTrue();
          }
          assertThat(prover.check(List.of(first, second)).isUnsat()).isTrue();
        });
  }

  @EverySolver
  void anEarlierModelOfAMemoryAnswersALaterCheck(String solver) {
    ArrayFormula<BitvectorFormula, BitvectorFormula> memory =
        Fixtures.FORMULAS.makeVariable(Sort.array(X.sort(), X.sort()), "memory");
    withProver(
        solver,
        prover -> {
          prover.addConstraint(memory.select(X).times(Y).eq(77));
          assertThat(prover.isUnsat()).isFalse();
          assertThat(prover.isUnsat(List.of(Y.ne(0)))).isFalse();
          assertThat(prover.getModel().validate()).isEqualTo(Validity.VALID);
          assertThat(count(prover, "solver-checks")).isOne();
          assertThat(prover.getCounters())
              .containsKeys("crossed-bounds", "reused-unsat-subsets", "split-checks");
        });
  }

  @EverySolver
  void shortLivedProversShareASolverButNoAssertions(String solver) {
    try (SolverContext context = SolverContextFactory.createSolverContext(solver)) {
      for (int i = 0; i < 4; i++) {
        try (ProverEnvironment prover = context.newProverEnvironment()) {
          prover.addConstraint(X.plus(X).eq(2 * i + 1));
          assertThat(prover.isUnsat()).isTrue();
          prover.reset();
          prover.addConstraint(X.plus(X.shl(2)).eq(5L * (1000 + i)));
          assertThat(prover.isUnsat()).isFalse();
          assertThat(prover.getModel().evaluate(X)).isEqualTo(1000 + i);
          assertThat(count(prover, "sessions-opened")).isEqualTo(Math.max(0, 2 - i));
        }
      }
    }
  }
}
