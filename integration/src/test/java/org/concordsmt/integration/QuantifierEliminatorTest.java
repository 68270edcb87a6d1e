package org.concordsmt.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Formula;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.IntegerFormulaManager;
import org.concordsmt.api.Op;
import org.concordsmt.api.QuantifiedFormulaManager;
import org.concordsmt.api.QuantifierEliminator;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.core.formula.term.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantifierEliminatorTest {
  private static final String DECLARATIONS =
      "(declare-const p Bool) (declare-const q Bool) (declare-const a Real) (declare-const b Real) (declare-const n Int) (declare-const v (_ BitVec 4)) (declare-fun f (Int) Int)";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      z3 cvc5 bitwuzla | (forall ((r Bool)) (exists ((s Bool)) (and (= s r) (or s p))))      | p
      z3 cvc5 bitwuzla | (exists ((w (_ BitVec 4))) (bvult v w))                             | (distinct v #xf)
      z3 cvc5 bitwuzla | (exists ((w (_ BitVec 4))) (= v (bvmul w #x2)))                     | (= ((_ extract 0 0) v) #b0)
      z3 cvc5          | (exists ((x Real)) (< a x b))                                       | (< a b)
      z3 cvc5          | (or p (forall ((x Real)) (exists ((y Real)) (and (< x y) (< y a))))) | p
      z3 cvc5          | (exists ((k Int)) (and (= n (* 3 k)) (> k 1)))                      | (and (= (mod n 3) 0) (> n 3))
      """)
  void resultsAreEquivalentOnAnotherSolver(String solvers, String quantified, String expected) {
    for (String solver : solvers.split(" ", -1)) {
      try (Problem problem = new Problem(solver, DECLARATIONS);
          Problem judge = new Problem(solver.equals("cvc5") ? "z3" : "cvc5", DECLARATIONS)) {
        BooleanFormula formula = problem.formula(quantified);
        List<BooleanFormula> results =
            new ArrayList<>(List.of(problem.prover.quantifierEliminator().eliminate(formula)));
        if (formula.op() == Op.EXISTS) {
          results.add(
              Problem.FORMULAS
                  .getBooleanFormulaManager()
                  .or(problem.prover.quantifierEliminator().disjuncts(formula).toList()));
        }
        for (BooleanFormula result : results) {
          BooleanFormula reread =
              Problem.FORMULAS.parse(Problem.FORMULAS.dumpFormula(result).toString());
          assertThat(Term.of(reread).hasBoundVariable()).isFalse();
          assertThat(judge.implies(judge.formula("true"), reread.eq(judge.formula(expected))))
              .as("%s gave %s", solver, result)
              .isTrue();
        }
      }
    }
  }

  @Test
  void eliminationDoesNotGoThroughAllValuesOfAWord() {
    try (Problem problem = new Problem("bitwuzla", "(declare-const y (_ BitVec 32))")) {
      QuantifierEliminator eliminator = problem.prover.quantifierEliminator();
      BooleanFormula even =
          eliminator.eliminate(
              problem.formula("(exists ((x (_ BitVec 32))) (= y (bvmul x #x00000006)))"));
      assertThat(
              problem.prover.isUnsat(
                  List.of(even.xor(problem.formula("(= ((_ extract 0 0) y) #b0)")))))
          .isTrue();
      long before = problem.prover.getCounters().get("checks");
      assertThatThrownBy(
              () ->
                  eliminator.eliminate(
                      problem.formula(
                          "(exists ((x (_ BitVec 32))) (= y (bvxor x (bvlshr x #x00000001) #x00000001 (bvshl x #x00000003))))")))
          .isInstanceOf(UnknownResultException.class)
          .hasMessageContaining("too many values");
      assertThat(problem.prover.getCounters().get("checks") - before).isLessThan(50);
    }
  }

  @Test
  void aQuantifierThatRemainsIsAnError() {
    try (Problem problem = new Problem("z3", DECLARATIONS)) {
      assertThatThrownBy(
              () ->
                  problem
                      .prover
                      .quantifierEliminator()
                      .withTimeLimit(Duration.ofSeconds(1))
                      .eliminate(problem.formula("(exists ((k Int)) (= (f k) n))")))
          .isInstanceOf(UnknownResultException.class);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5"})
  void independentVariablesGiveAResultOfLinearSize(String solver) {
    IntegerFormulaManager integers = Problem.FORMULAS.getIntegerFormulaManager();
    IntegerFormula n = integers.makeVariable("n");
    List<IntegerFormula> counters =
        IntStream.range(0, 30).mapToObj(i -> integers.makeVariable("x" + i)).toList();
    BooleanFormula step =
        counters.stream()
            .map(
                x ->
                    x.ge(0)
                        .and(x.le(n))
                        .and(
                            integers
                                .makeVariable("next_" + x)
                                .eq(x.lt(n).ifThenElse(x.plus(1), integers.makeNumber(0)))))
            .reduce(BooleanFormula::and)
            .orElseThrow();
    try (Problem problem = new Problem(solver, "")) {
      BooleanFormula image =
          problem
              .prover
              .quantifierEliminator()
              .eliminate(Problem.FORMULAS.getQuantifiedFormulaManager().exists(counters, step));
      BooleanFormula inRange =
          counters.stream()
              .map(x -> integers.makeVariable("next_" + x))
              .map(y -> y.ge(0).and(y.le(n)))
              .reduce(BooleanFormula::and)
              .orElseThrow();
      assertThat(Problem.FORMULAS.dagSize(image)).isLessThan(400);
      assertThat(problem.prover.isUnsat(List.of(image.ne(inRange)))).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5"})
  void randomBlocksKeepTheirMeaning(String solver) {
    QuantifiedFormulaManager quantifiers = Problem.FORMULAS.getQuantifiedFormulaManager();
    try (Problem problem = new Problem(solver, "");
        Problem judge = new Problem("z3", "")) {
      for (int seed = 0; seed < 40; seed++) {
        RandomFormulas random = new RandomFormulas(seed, Sort.REAL);
        List<Formula> variables = random.variables("x", 5);
        BooleanFormula body = random.formula(variables, 3);
        BooleanFormula formula =
            seed % 2 == 0
                ? quantifiers.exists(variables.subList(0, 3), body)
                : quantifiers.forall(variables.subList(0, 3), body.not());
        BooleanFormula result = problem.prover.quantifierEliminator().eliminate(formula);
        assertThat(judge.implies(formula, result) && judge.implies(result, formula))
            .as("seed %s", seed)
            .isTrue();
      }
    }
  }
}
