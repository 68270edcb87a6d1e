package org.concordsmt.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CoreMinimizer;
import org.concordsmt.api.Enumerator;
import org.concordsmt.api.Model;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.api.Sort;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EnumeratorTest {
  private static final String DECLARATIONS =
      "(declare-const p Bool) (declare-const q Bool) (declare-const r Bool) (declare-const v (_ BitVec 64)) (declare-sort U 0) (declare-const a U) (declare-const b U) (declare-const c U)";

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5", "bitwuzla"})
  void enumeratesLazilyAndLeavesTheStack(String solver) {
    try (Problem problem = new Problem(solver, DECLARATIONS, "(or p q)")) {
      Enumerator enumerator = problem.prover.enumerator();
      BooleanFormula p = problem.formula("p");
      BooleanFormula q = problem.formula("q");
      assertThat(enumerator.allSat(List.of(p, q)))
          .containsExactlyInAnyOrder(List.of(p, q), List.of(p.not(), q), List.of(p, q.not()));
      try (Stream<Model> endless =
          enumerator.models(List.of(problem.term(Sort.bitvector(64), "v")))) {
        assertThat(endless.limit(5).count()).isEqualTo(5);
      }
      Sort<?> declared = Sort.uninterpreted("U");
      assertThat(
              enumerator
                  .models(
                      Stream.of("a", "b", "c").map(name -> problem.term(declared, name)).toList())
                  .count())
          .as("the partitions of three")
          .isEqualTo(5);
      assertThat(problem.prover.getAssertions()).hasSize(1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5", "bitwuzla"})
  void blocksModelsAndFindsTheirCores(String solver) {
    try (Problem problem = new Problem(solver, DECLARATIONS, "p", "(or p q)", "(=> (not p) r)")) {
      Enumerator enumerator = problem.prover.enumerator();
      assertThatThrownBy(enumerator::blockingClause).isInstanceOf(SolverStateException.class);
      assertThat(problem.prover.isUnsat()).isFalse();
      assertThat(enumerator.modelCore()).containsExactly(problem.formula("p"));
      assertThat(
              problem
                  .prover
                  .getModel()
                  .evaluate(enumerator.blockingClause(List.of(problem.formula("q")))))
          .isFalse();
      problem.prover.addConstraint(enumerator.blockingClause());
      assertThat(problem.prover.isUnsat()).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5", "bitwuzla"})
  void minimalCoresLoseEverythingSpare(String solver) {
    try (Problem problem =
        new Problem(solver, DECLARATIONS, "r", "(=> p q)", "(or r q)", "(not q)")) {
      CoreMinimizer minimizer = problem.prover.coreMinimizer();
      assertThat(minimizer.minimalCore()).isEmpty();
      assertThat(minimizer.minimalAssumptions(List.of(problem.formula("r"), problem.formula("p"))))
          .contains(List.of(problem.formula("p")));
      problem.prover.addConstraint(problem.formula("p"));
      assertThat(minimizer.minimalCore())
          .contains(Stream.of("(=> p q)", "(not q)", "p").map(problem::formula).toList());
    }
  }
}
