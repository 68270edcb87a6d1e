package org.concordsmt.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FunctionFormula;
import org.concordsmt.api.HornProblem;
import org.concordsmt.api.HornResult;
import org.concordsmt.api.HornSolver;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.Script;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.reasoning.service.ServiceProver;
import org.concordsmt.spi.Requests;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HornSolverTest extends ServiceFixture {
  private static final FunctionFormula<BooleanFormula> FIB =
      FORMULAS.getUFManager().declareUF("fib", Sort.BOOLEAN, Sort.INTEGER, Sort.INTEGER);
  private static final IntegerFormula N = INTS.makeVariable("n");
  private static final BooleanFormula FALSE = FORMULAS.getBooleanFormulaManager().makeFalse();

  private static final HornProblem FIBONACCI =
      HornProblem.EMPTY
          .withPredicate(FIB)
          .withClause(N.ge(0).and(N.le(1)), FIB.call(N, N))
          .withClause(FIB.call(N.minus(1), X).and(FIB.call(N.minus(2), Y)), FIB.call(N, X.plus(Y)));

  private static HornProblem script(String text) {
    Script script = FORMULAS.getScriptManager().parse(text);
    return new HornProblem(List.copyOf(script.declarations().values()), script.assertions());
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "isolated:z3", "auto", "portfolio:cvc5+z3"})
  void anEngineDefinesThePredicates(String solver) {
    HornProblem problem = FIBONACCI.withClause(FIB.call(N, X), X.ge(0));
    HornResult found = prover(solver, FALSE).hornSolver().solve(problem);
    assertThat(found.result().isSat()).as("%s", found).isTrue();
    assertThat(problem.clauses()).allMatch(clause -> isValid(found.interpret(clause)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "isolated:z3", "auto", "cvc5"})
  void aDerivationHasEachFactOnceAndAfterItsPremises(String solver) {
    HornResult found =
        prover(solver).hornSolver().solve(FIBONACCI.withClause(FIB.call(N, X), X.ne(5)));
    assertThat(found.derivation())
        .extracting(step -> step.fact().toString())
        .containsExactlyInAnyOrder(
            "(fib 0 0)", "(fib 1 1)", "(fib 2 1)", "(fib 3 2)", "(fib 4 3)", "(fib 5 5)", "false");
    HornResult.Step fifth = found.derivation().get(5);
    assertThat(fifth.clause()).isEqualTo(1);
    assertThat(fifth.premises()).containsExactly(4, 3);
    assertThat(fifth.values()).containsEntry(N, IntegerValue.of(5));
    assertThatThrownBy(() -> found.interpret(FALSE)).isInstanceOf(SolverStateException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "isolated:z3"})
  void aDerivationTooWideToUnfoldComesFromTheProof(String solver) {
    HornResult found =
        prover(solver)
            .hornSolver()
            .withDepth(0)
            .solve(
                script(
                    """
        (declare-fun double (Int Int) Bool) (assert (double 0 1))
        (assert (forall ((n Int) (x Int) (y Int)) (=> (and (double n x) (double n y)) (double (+ n 1) (+ x y)))))
        (assert (forall ((x Int)) (not (double 18 x))))"""));
    assertThat(found.derivation()).hasSize(20);
    assertThat(found.derivation().get(18).fact()).hasToString("(double 18 262144)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cvc5", "bitwuzla"})
  void unfoldingStopsAtItsDepthAndSaysSo(String solver) {
    HornProblem problem =
        script(
            """
        (declare-fun p ((_ BitVec 8)) Bool) (assert (p #x00))
        (assert (forall ((x (_ BitVec 8))) (=> (p x) (p (bvadd x #x01))))) (assert (not (p #x04)))""");
    HornSolver horn = prover(solver).hornSolver();
    assertThat(horn.withDepth(4).solve(problem).result().detail())
        .isEqualTo("there is no violation up to depth 4");
    assertThat(horn.withDepth(5).solve(problem).derivation()).hasSize(6);
    assertThat(horn.withTimeLimit(Duration.ZERO).solve(problem).result().reason())
        .isEqualTo(UnknownReason.TIMEOUT);
    assertThatThrownBy(() -> horn.withDepth(-1)).isInstanceOf(InvalidArgumentException.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      (not (exists ((x Int)) (and (p x) (> x 0))))                       | UNSAT
      (forall ((x Int)) (or (not (p x)) (and (q x) (> x 0))))            | SAT
      (forall ((x Int)) (=> (or (q x) (p x)) (> x 1)))                   | UNSAT
      (and (forall ((x Int)) (= (p x) (q x))) (not (q 1)))               | UNSAT
      (forall ((x Int)) (=> (p x) (ite (> x 0) (q x) false)))            | SAT
      (forall ((x Int)) (=> (p x) (forall ((x Int)) (=> (> x 1) (q x))))) | SAT
      """)
  void clausesMayBeWrittenInManyWays(String clause, Verdict verdict) {
    HornProblem problem =
        script(
            "(declare-fun p (Int) Bool) (declare-fun q (Int) Bool) (assert (p 1)) (assert "
                + clause
                + ")");
    assertThat(prover("z3").hornSolver().solve(problem).result().verdict()).isEqualTo(verdict);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cvc5", "yices"})
  void linearClausesAreProvedWithoutAnEngine(String solver) {
    HornProblem problem =
        script(
            """
            (declare-fun up (Int Int) Bool) (declare-fun down (Int) Bool) (declare-fun never () Bool)
            (assert (up 0 0))
            (assert (forall ((x Int) (y Int)) (=> (up x y) (up (+ x 1) (+ y 1)))))
            (assert (forall ((x Int) (y Int)) (=> (up x y) (down (- x y)))))
            (assert (forall ((x Int)) (=> (and (down x) (> x 0)) never)))
            (assert (not never))""");
    HornResult found =
        prover(solver)
            .hornSolver()
            .withDepth(Integer.MAX_VALUE)
            .withTimeLimit(Duration.ofMinutes(2))
            .solve(problem);
    assertThat(found.isSafe()).as("%s", found).isTrue();
    assertThat(problem.clauses()).allMatch(clause -> isValid(found.interpret(clause)));
  }

  @Test
  void unfoldingKeepsOneSessionForItsChecksAndTheirCores() {
    ProverEnvironment prover = prover("cvc5");
    HornResult found = prover.hornSolver().solve(FIBONACCI.withClause(FIB.call(N, X), X.ne(5)));
    assertThat(found.isViolated()).isTrue();
    assertThat(prover.getCounters()).containsEntry("reopened-for-mode", 0L);
  }

  @Test
  void aLongChainHasItsWholeDerivation() {
    StringBuilder text = new StringBuilder("(declare-fun p0 (Int) Bool) (assert (p0 0))");
    for (int i = 1; i <= 300; i++) {
      text.append(
          "(declare-fun p%2$d (Int) Bool) (assert (forall ((x Int)) (=> (p%1$d x) (p%2$d (+ x 1)))))"
              .formatted(i - 1, i));
    }
    HornResult found = prover("z3").hornSolver().solve(script(text + "(assert (not (p300 300)))"));
    assertThat(found.isViolated()).isTrue();
    assertThat(found.derivation()).hasSize(302);
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "isolated:z3"})
  void aDerivationCrossesInlinedPredicatesAndIdleParameters(String solver) {
    HornResult found =
        prover(solver)
            .hornSolver()
            .withDepth(0)
            .solve(
                script(
                    """
        (declare-fun loop (Int Int) Bool) (declare-fun body (Int Int) Bool) (assert (loop 7 0))
        (assert (forall ((idle Int) (i Int)) (=> (loop idle i) (body idle i))))
        (assert (forall ((idle Int) (i Int)) (=> (body idle i) (loop idle (+ i 1)))))
        (assert (forall ((idle Int)) (not (loop idle 40))))"""));
    assertThat(found.derivation()).hasSize(82);
    assertThat(found.derivation().get(80).fact()).hasToString("(loop 7 40)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "isolated:z3"})
  void anInlinedPredicateOverListsIsDefined(String solver) {
    HornResult found =
        prover(solver)
            .hornSolver()
            .solve(
                script(
                    """
        (declare-datatype Items ((nil) (cons (head Int) (tail Items))))
        (declare-fun count (Int) Bool) (declare-fun pair (Items) Bool) (assert (count 0))
        (assert (forall ((n Int)) (=> (count n) (count (+ n 1)))))
        (assert (forall ((n Int) (m Int)) (=> (and (count n) (> m n)) (pair (cons m (cons n nil))))))
        (assert (forall ((l Items)) (=> (pair l) (> (head l) 0))))"""));
    assertThat(found.isSafe()).as("%s", found).isTrue();
    assertThat(found.isChecked()).isTrue();
    assertThat(found.definitions()).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        // The last step is inlined into the query, so Z3's invariant says nothing of where it
        // leads.
        """
      (declare-fun at (Int Int) Bool) (assert (at 0 0))
      (assert (forall ((n Int)) (=> (at 0 n) (at 1 n))))
      (assert (forall ((n Int)) (=> (at 1 n) (at 1 (+ n 2)))))
      (assert (forall ((n Int)) (=> (and (at 1 n) (< n 0)) (at 2 n))))
      (assert (forall ((n Int)) (=> (at 2 n) (at 2 n))))
      (assert (forall ((n Int)) (=> (at 2 n) false)))""",
        // A call is inlined where its flag is a constant, and stays in the recursion.
        """
      (declare-fun call (Bool Int Int) Bool) (declare-fun body (Int Int) Bool)
      (assert (forall ((n Int) (r Int)) (call false n r)))
      (assert (forall ((n Int) (r Int)) (=> (body n r) (call true n r))))
      (assert (forall ((go Bool) (n Int) (r Int))
        (=> (and (call go (- n 1) r) (= go (> n 0))) (body n (ite go (+ r 1) 0)))))
      (assert (forall ((n Int) (r Int)) (=> (and (call true n r) (< r 0)) false)))"""
      })
  void definitionsHoldOfTheClausesThatZ3HasInlined(String clauses) {
    HornProblem problem = script(clauses);
    HornResult found = prover("z3").hornSolver().solve(problem);
    assertThat(found.isSafe()).as("%s", found).isTrue();
    assertThat(problem.clauses()).allMatch(clause -> isValid(found.interpret(clause)));
  }

  @Test
  void anInlinedPredicateIsDefinedWithoutQuantifiers() {
    HornProblem problem =
        script(
            """
        (declare-fun loop (Int) Bool) (declare-fun after (Int) Bool) (assert (loop 0))
        (assert (forall ((n Int)) (=> (loop n) (loop (+ n 1)))))
        (assert (forall ((n Int) (m Int)) (=> (and (loop n) (> m n)) (after m))))
        (assert (forall ((m Int)) (=> (after m) (> m 0))))""");
    HornResult found = prover("z3").hornSolver().solve(problem);
    assertThat(problem.clauses()).allMatch(clause -> isValid(found.interpret(clause)));
    assertThat(found.definitions().values())
        .hasSize(2)
        .noneMatch(definition -> definition.toString().contains("exists"));
  }

  @ParameterizedTest
  @CsvSource({"(>= n 0), SAT", "(< n 4), UNSAT"})
  void z3ReadsClausesAsTextWhateverTheirNames(String property, Verdict verdict) {
    HornProblem problem =
        script(
            """
        (declare-datatype Box ((box (content Int))))
        (declare-fun |) (exit) (| (Box) Bool) (declare-fun seen (Int) Bool) (assert (|) (exit) (| (box 0)))
        (assert (forall ((n Int)) (=> (|) (exit) (| (box n)) (|) (exit) (| (box (+ n 2))))))
        (assert (forall ((n Int) (m Int)) (=> (and (|) (exit) (| (box m)) (> n m)) (seen n))))
        (assert (forall ((n Int)) (=> (|) (exit) (| (box n)) %s)))"""
                .formatted(property));
    Requests.HornAnswer answer =
        ((ServiceProver) prover("isolated:z3"))
            .ask(new Requests.SolveHornAsText(problem.predicates(), problem.clauses()))
            .orElseThrow();
    assertThat(answer.result().verdict()).isEqualTo(verdict);
    if (verdict == Verdict.SAT) {
      Map<Formula, Formula> invariant =
          Map.of(problem.predicates().get(0), answer.definitions().get(0));
      assertThat(List.of(0, 1, 3))
          .allMatch(i -> isValid(FORMULAS.substitute(problem.clauses().get(i), invariant)));
    }
  }

  @Test
  void clausesAreNotReadAsTextWhereASeedWouldBeLost() {
    HornProblem problem = script("(declare-fun p (Int) Bool) (assert (p 0))");
    ServiceProver seeded =
        (ServiceProver) prover("isolated:z3", ProverOptions.defaults().withSeed(7));
    assertThat(seeded.ask(new Requests.SolveHornAsText(problem.predicates(), problem.clauses())))
        .isEmpty();
  }

  @Test
  void anAnswerWithoutEvidenceIsMarked() {
    HornSolver horn = prover("z3").hornSolver();
    HornProblem problem = FIBONACCI.withClause(FIB.call(N, X), X.ge(0));
    HornResult believed = horn.withEvidence(false).solve(problem);
    assertThat(believed.isSafe()).isTrue();
    assertThat(believed.isChecked()).isFalse();
    assertThatThrownBy(() -> believed.interpret(FIB.call(N, X)))
        .hasMessageContaining("no evidence");
    assertThat(horn.solve(problem).isChecked()).isTrue();
  }

  @Test
  void whatIsNoHornClauseIsNamed() {
    HornSolver horn = prover("z3").hornSolver();
    assertThatThrownBy(() -> horn.solve(FIBONACCI.withClause(FIB.call(N, X).not(), FIB.call(X, N))))
        .hasMessageContainingAll("clause 2", "two heads");
    assertThatThrownBy(() -> horn.solve(FIBONACCI.withClause(FIB.call(N, F.call(X)), FALSE)))
        .hasMessageContaining("f is not among the predicates");
    assertThatThrownBy(() -> FIBONACCI.withPredicate(F))
        .isInstanceOf(InvalidArgumentException.class);
    assertThat(horn.solve(HornProblem.EMPTY).result().isSat()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5"})
  void aViolationThatRestsOnADivisionByZeroIsNone(String solver) {
    HornResult found =
        prover(solver)
            .hornSolver()
            .solve(
                script("(declare-fun p (Int) Bool) (assert (p (div 1 0))) (assert (not (p 7)))"));
    assertThat(found.result().isUnsat()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5"})
  void aStepNamesQuantifiedVariablesAsItsClauseDoes(String solver) {
    HornProblem problem =
        script(
            """
        (declare-fun p (Int) Bool)
        (assert (forall ((n Int)) (=> (= n 4) (p n))))
        (assert (forall ((n Int)) (=> (p n) false)))""");

    assertThat(prover(solver).hornSolver().solve(problem).derivation())
        .hasSize(2)
        .allSatisfy(
            step -> assertThat(step.values()).containsExactly(Map.entry(N, IntegerValue.of(4))));
  }
}
