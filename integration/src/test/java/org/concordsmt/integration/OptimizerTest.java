package org.concordsmt.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.NumeralFormula;
import org.concordsmt.api.Objective;
import org.concordsmt.api.Optimum;
import org.concordsmt.api.Rational;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnsupportedFeatureException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptimizerTest {
  private static final String NUMBERS =
      "(declare-const a Real) (declare-const b Real) (declare-const i Int) (declare-const j Int) (declare-const p Bool)";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      (and (>= a 2) (> b (+ a 1)))                             | (- b)       | NOT_ATTAINED | -3
      (and (<= (+ a b) 4) (<= (- a b) 1) (>= b 0))             | (+ a a b)   | OPTIMAL      | 13/2
      (or (and (< a 7) p) (and (<= a 7) (not p)) (< a 2))      | a           | OPTIMAL      | 7
      (or (< a 0) (and (> a 5) (< a (* 2 b))))                 | a           | UNBOUNDED    |
      (and (< a (+ (to_real i) 0.5)) (< i 10))                 | a           | NOT_ATTAINED | 19/2
      (and (< a 0) (> a 1))                                    | a           | INFEASIBLE   |
      (and (<= (+ (* 3 i) (* 5 j)) 100000) (>= j 7))           | i           | OPTIMAL      | 33321
      (and (= i (* 6 j)) (> j 0))                              | (+ i 1)     | UNBOUNDED    |
      (and (< (* i i) 1000) p)                                 | i           | OPTIMAL      | 31
      """)
  void maximises(String assertion, String term, Optimum.Status status, String value) {
    for (String solver : List.of("z3", "cvc5")) {
      try (Problem problem = new Problem(solver, NUMBERS, assertion)) {
        NumeralFormula objective =
            (NumeralFormula) problem.formula("(= " + term + " " + term + ")").children().get(0);
        Optimum optimum = problem.prover.optimizer().optimize(Objective.maximize(objective));
        assertThat(optimum.status()).as(solver).isEqualTo(status);
        assertThat(
                optimum
                    .value()
                    .map(
                        found ->
                            found instanceof IntegerValue whole
                                ? whole.value().toString()
                                : found.toString()))
            .as(solver)
            .isEqualTo(Optional.ofNullable(value));
        assertThat(problem.prover.getAssertions()).hasSize(1);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5", "isolated:z3"})
  void anInfimumIsMarkedAsNotAttained(String solver) {
    try (Problem problem = new Problem(solver, NUMBERS, "(>= a 2)", "(> b (+ a 1))")) {
      Optimum optimum =
          problem.prover.optimizer().optimize(Objective.minimize(problem.term(Sort.REAL, "b")));
      assertThat(optimum.status()).isEqualTo(Optimum.Status.NOT_ATTAINED);
      assertThat(optimum.value()).contains(Rational.of(3, 1));
    }
  }

  @Test
  void anIrrationalSupremumIsNotClaimed() {
    try (Problem problem = new Problem("z3", NUMBERS, "(< (* a a) 2)")) {
      Optimum optimum =
          problem
              .prover
              .optimizer()
              .withTimeLimit(Duration.ofSeconds(3))
              .optimize(Objective.maximize(problem.term(Sort.REAL, "a")));
      assertThat(optimum.status()).isEqualTo(Optimum.Status.BEST_SO_FAR);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5", "bitwuzla"})
  void aSignedMaximumIsSigned(String solver) {
    try (Problem problem =
        new Problem(solver, "(declare-const v (_ BitVec 8))", "(distinct v #x7f)")) {
      assertThat(
              problem
                  .prover
                  .optimizer()
                  .optimize(Objective.maximizeSigned(problem.term(Sort.bitvector(8), "v")))
                  .value())
          .contains(BitvectorValue.of(8, 126));
    }
  }

  @Test
  void anObjectiveThatTheSolverLacksIsRefused() {
    try (Problem problem = new Problem("bitwuzla", NUMBERS)) {
      assertThatThrownBy(
              () ->
                  problem
                      .prover
                      .optimizer()
                      .optimize(Objective.maximize(problem.term(Sort.INTEGER, "i"))))
          .isInstanceOf(UnsupportedFeatureException.class);
    }
  }

  @Test
  void aDefaultThatFillsAGapInTheModelIsNoOptimum() {
    try (Problem problem = new Problem("z3", NUMBERS, "(forall ((k Int)) (= (div k 0) 7))")) {
      IntegerFormula quotient = problem.term(Sort.INTEGER, "(div 12345 0)");
      Optimum optimum = problem.prover.optimizer().optimize(Objective.minimize(quotient));
      assertThat(optimum.status()).isEqualTo(Optimum.Status.OPTIMAL);
      assertThat(optimum.model().orElseThrow().evaluate(quotient)).isEqualTo(7);
      assertThat(
              problem
                  .prover
                  .enumerator()
                  .models(List.of(quotient))
                  .map(model -> model.evaluate(quotient).intValue()))
          .containsExactly(7);
    }
  }

  @Test
  void unboundedIsProvedWhereNoRegionShowsIt() {
    try (Problem problem =
        new Problem("z3", NUMBERS + "(declare-fun f (Int) Int)", "(> (f i) (f j))")) {
      Objective objective = Objective.maximize(problem.term(Sort.INTEGER, "(f j)"));
      assertThat(problem.prover.optimizer().optimize(objective).status())
          .isEqualTo(Optimum.Status.UNBOUNDED);
    }
  }
}
