package org.concordsmt.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.Model;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Validity;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sorts that Bitwuzla lacks keep their meaning there. */
class SortLoweringTest {
  private static final String DECLARATIONS =
      """
      (define-sort B () (_ BitVec 2))
      (declare-datatype E ((red) (green) (blue)))
      (declare-datatype R ((make (tone E) (size B))))
      (declare-sort U 0)
      (declare-datatype F ((up) (down) (level)))
      (define-fun shiftsFrom ((e E)) Bool (exists ((x F)) (distinct (= e red) (= x up))))
      (declare-const e1 E) (declare-const e2 E) (declare-const e3 E) (declare-const e4 E)
      (declare-const r1 R) (declare-const r2 R) (declare-const b B)
      (declare-const u1 U) (declare-const u2 U) (declare-const u3 U)
      (declare-fun toE (B) E) (declare-fun ofR (R) R) (declare-fun step (U) U)
      (declare-const byE1 (Array E Bool)) (declare-const byE2 (Array E Bool))
      (declare-const ofE1 (Array B E)) (declare-const ofE2 (Array B E))
      (declare-const rows (Array B R)) (declare-const byU1 (Array U B)) (declare-const byU2 (Array U B))
      """;

  private static BooleanFormula parse(String formula) {
    return FormulaManager.create().parse(DECLARATIONS + "(assert " + formula + ")");
  }

  private static Verdict solve(String solver, BooleanFormula formula) {
    try (SolverContext context = SolverContextFactory.createSolverContext(solver);
        ProverEnvironment prover =
            context.newProverEnvironment(ProverOptions.defaults().withReuse(false))) {
      prover.addConstraint(formula);
      CheckResult result = prover.check(Duration.ofMinutes(1));
      if (result.isSat()) {
        Model model = prover.getModel();
        assertThat(model.validate()).as("%s", model).isEqualTo(Validity.VALID);
        assertThat(Walks.freeSymbols(List.of(Term.of(formula))))
            .containsAll(Term.listOf(model.assignments().keySet()));
      }
      return result.verdict();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      SAT   | (distinct e1 e2 e3)
      UNSAT | (distinct e1 e2 e3 e4)
      SAT   | (forall ((x E)) (shiftsFrom x))
      SAT   | (forall ((x E)) (let ((y x)) (exists ((x R)) (distinct (tone x) y))))
      UNSAT | (distinct (toE b) red green blue)
      UNSAT | (distinct (select ofE1 b) red green blue)
      UNSAT | (distinct (tone (select rows b)) red green blue)
      UNSAT | (distinct (tone (ofR r1)) red green blue)
      UNSAT | (exists ((e E)) (distinct e red green blue))
      SAT   | (forall ((e E)) (or (= e e1) (= e e2) (= e e3)))
      UNSAT | (forall ((e E)) (or (= e e1) (= e e2)))
      UNSAT | (and (distinct byE1 byE2) (= (select byE1 red) (select byE2 red)) (= (select byE1 green) (select byE2 green)) (= (select byE1 blue) (select byE2 blue)))
      SAT   | (= byE1 (store (store (store ((as const (Array E Bool)) false) red true) green true) blue true) ((as const (Array E Bool)) true))
      UNSAT | (and (distinct ofE1 ofE2) (forall ((i B)) (= (select ofE1 i) (select ofE2 i))))
      UNSAT | (and (distinct r1 r2) (= (tone r1) (tone r2)) (= (size r1) (size r2)))
      SAT   | (and (distinct r1 r2 (ofR r1)) (= (ofR r2) (make blue #b10)) (= (select rows b) r2))
      UNSAT | (distinct (tone ((_ update size) r1 b)) (tone r1))
      SAT   | (and (distinct u1 u2 u3) (= (step u1) u2) (= (step u2) u3))
      UNSAT | (and (= (step u1) u1) (distinct (step (step u1)) u1))
      SAT   | (and (distinct byU1 byU2) (= (select byU1 u1) (select byU2 u1)))
      """)
  void verdictsAgreeAndModelsAreValid(Verdict expected, String formula) {
    assertThat(solve("bitwuzla", parse(formula))).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(forall ((u U)) (= u u1))",
        "(= (store ((as const (Array U B)) #b00) u1 #b01) ((as const (Array U B)) #b01))",
        "(forall ((i B)) (= (select byU1 (ite (= i b) u1 u2)) i))"
      })
  void whatCouldObserveTheSizeOfADeclaredSortIsRefused(String formula) {
    assertThatThrownBy(() -> solve("bitwuzla", parse(formula)))
        .isInstanceOf(UnsupportedFeatureException.class)
        .hasMessageContainingAll("bitwuzla", "size", "z3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5", "bitwuzla"})
  void fieldArithmeticIsModular(String solver) {
    for (int prime : List.of(2, 5, 7)) {
      String field =
          "(define-sort F () (_ FiniteField "
              + prime
              + ")) (declare-const x F) (declare-const y F)";
      Function<String, Verdict> solve =
          formula ->
              solve(solver, FormulaManager.create().parse(field + "(assert " + formula + ")"));
      assertThat(solve.apply("(distinct x (ff.mul" + " x".repeat(prime) + "))"))
          .isEqualTo(Verdict.UNSAT);
      assertThat(solve.apply("(distinct (as ff0 F) (ff.add" + " x".repeat(prime) + "))"))
          .isEqualTo(Verdict.UNSAT);
      assertThat(solve.apply("(distinct (ff.add y x (ff.neg x)) y)")).isEqualTo(Verdict.UNSAT);
      assertThat(solve.apply("(distinct (ff.bitsum x y) (ff.add x y y))")).isEqualTo(Verdict.UNSAT);
      assertThat(solve.apply("(= (ff.mul x y) (ff.neg (as ff1 F)))")).isEqualTo(Verdict.SAT);
    }
  }

  @Test
  void aUsersNameCannotMeetAHelpers() {
    String script =
        "(declare-const e!lowered!0 (_ BitVec 2)) (declare-const e E) (assert (and (= e red) (= e!lowered!0 #b10)))";
    assertThat(solve("bitwuzla", FormulaManager.create().parse(DECLARATIONS + script)))
        .isEqualTo(Verdict.SAT);
  }
}
