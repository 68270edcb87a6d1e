package org.concordsmt.integration.prover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.concordsmt.integration.prover.Fixtures.FORMULAS;
import static org.concordsmt.integration.prover.Fixtures.GENEROUS;
import static org.concordsmt.integration.prover.Fixtures.NO_REUSE;
import static org.concordsmt.integration.prover.Fixtures.withProver;

import java.util.List;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Op;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.Support;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.Validity;
import org.concordsmt.api.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The wrong answers and crashes that solvers are known for do not reach an ordinary prover. */
class WorkaroundTest {
  /** Further forms of the defects, each with both verdicts where a rewriting might lose one. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      z3       | UNSAT | (= (wrap (store (cells 1) i 2)) (wrap (store (cells 2) j 1)))
      z3       | UNSAT | (= (seq.unit (store (cells 0) i 2)) (seq.unit (store (cells 2) j 0)))
      z3       | SAT   | (= (wrap (store (cells 1) i n)) (wrap (store (cells 1) j 2)))
      z3       | UNSAT | (= (store (modes 0) RNE 1) (store (store (store (modes 1) RNA 0) RTP 0) RTN 0))
      z3       | SAT   | (= (store (store (modes 0) RNE 1) RTZ 1) (store (store (store (modes 1) RNA 0) RTP 0) RTN 0))
      z3       | UNSAT | (and (distinct u v w) (= (store (keys 0) u 1) (store (keys 1) v 0)))
      z3       | UNSAT | (and (< 1.0 r 2.0) (fp.isSubnormal ((_ to_fp 5 11) RNE r)))
      z3       | SAT   | (and (< 0.1 r 0.10001) (= ((_ to_fp 5 11) RTZ r) ((_ to_fp 5 11) RTZ 0.1)))
      z3       | SAT   | (= "aba" (str.substr (str.++ (str.++ "b" letter) (str.++ (str.++ letter "b") letter)) 2 3))
      z3       | UNSAT | (= "c" (str.at (str.++ (str.++ "b" letter) (str.++ letter "c")) 2))
      z3       | SAT   | (and (= row (seq.++ (seq.++ (seq.unit (ite (> n 0) 0 1)) (seq.unit 1)) (seq.++ (seq.unit 0) (seq.unit 1)))) (= 1 (seq.nth row 3)))
      z3       | UNSAT | (and (= 3 (seq.len row)) (= 2 (seq.len (seq.extract overrun 0 (- (seq.len overrun) 1)))))
      cvc5     | SAT   | (= (bag 7 2) ((_ table.aggr 0) (lambda ((row (Tuple Int)) (before Int)) 7) n (bag.union_disjoint (bag (tuple 1) 3) (bag (tuple 2) 1))))
      cvc5     | UNSAT | (distinct (bag n 1) (table.aggr (lambda ((row (Tuple Int)) (before Int)) 7) n (as bag.empty (Table Int))))
      z3       | SAT   | (and (fp.eq t (fp #b0 #b00 #b000001)) (= (fp.div RTZ (fp #b0 #b00 #b010000) t) (fp #b0 #b10 #b111111)))
          z3       | UNSAT | (and ((_ partial-order 0) 1 n) ((_ partial-order 0) u v) ((_ partial-order 0) v u) (distinct u v))
          cvc5     | SAT   | (= (set.card floats) 15)
      cvc5     | UNSAT | (> (set.card pairs) 30)
      cvc5     | SAT   | (= 6 (set.fold sum 0 (set.insert n 1 (set.singleton 2))))
      cvc5     | UNSAT | (and (< n 3) (= 6 (set.fold sum 0 (set.insert n 3 (set.singleton 3)))))
      cvc5     | UNSAT | (= 3 (set.fold last 0 (set.insert 1 (set.singleton 2))))
      cvc5     | UNSAT | (and (> n 1) (set.member (tuple 1) (rel.join_image (set.singleton (tuple 1 2)) n)))
      cvc5     | SAT   | (and (> n 0) (set.member (tuple 1) (rel.join_image (set.singleton (tuple 1 2)) n)))
      cvc5     | UNSAT | (not (set.member (tuple 1) (rel.join_image (set.singleton (tuple 1 2)) (- 2))))
      cvc5     | UNSAT | (set.member (tuple n) (set.minus (rel.join_image (set.singleton (tuple n 2)) 0) (set.singleton (tuple n))))
      cvc5     | SAT   | (and (< n 1) (= (set.singleton (tuple 1)) (rel.join_image (set.singleton (tuple 1 2)) n)))
      cvc5     | SAT   | (= (rel.table_join unit (set.singleton (tuple n))) (set.singleton (tuple 3)))
      cvc5     | UNSAT | (and (set.is_empty unit) (set.member (tuple 3) (rel.table_join unit (set.singleton (tuple n)))))
      cvc5     | SAT   | (= (rel.product unit (set.singleton (tuple n))) (set.singleton (tuple 3)))
      cvc5     | UNSAT | (and (set.is_empty unit) (set.member (tuple 3) (rel.product (set.singleton (tuple n)) unit)))
      cvc5     | UNSAT | (and (set.member tuple.unit unit) (set.is_empty (rel.product (set.singleton (tuple n)) unit)))
      cvc5     | UNSAT | (distinct (int.pow2 300) (* (int.pow2 44) (int.pow2 256)))
      z3       | SAT   | (and ((_ pble 4 1 2) (> n 0) (> r 0.0)) ((_ at-most 3) (> n 0) (> r 0.0)) (> n 0) (> r 0.0))
      z3       | UNSAT | (or ((_ pbge 4 1 2) (> n 0) (> r 0.0)) ((_ pbeq 4 1 2) (> n 0) (> r 0.0)) ((_ at-least 3) (> n 0) (> r 0.0)))
      z3       | SAT   | (and ((_ pbge 3 1 2) (> n 0) (> r 0.0)) ((_ at-least 2) (> n 0) (> r 0.0)))
      cvc5     | SAT   | (and (= (seq.len row) (+ n 1)) (= (seq.unit (seq.len row)) (seq.unit 3)))
      cvc5     | SAT   | (seq.contains (seq.++ (seq.unit 0.5) (seq.unit 2.0)) (seq.unit (* 3.0 r)))
      cvc5     | UNSAT | (and (> n 1) (seq.contains (seq.++ (seq.unit 1) (seq.unit 2)) (seq.unit (+ n 1))))
      cvc5     | UNSAT | (and (> n 0) (forall ((k Int)) (= (seq.unit (+ k 1)) (seq.unit n))))
      cvc5     | SAT   | (= (seq.unit (set.singleton (> n 0))) (seq.unit (set.singleton false)))
      cvc5     | UNSAT | (and (> n 0) (= (seq.unit (tuple (> n 0))) (seq.unit (tuple false))))
      cvc5     | UNSAT | (forall ((s (Seq Int))) (= s (seq.unit 3)))
      bitwuzla | SAT   | (distinct (box #b000) (box #b001) (box #b010) (box #b011) (box #b100) (box #b101) (box #b110) (box #b111) spare)
      bitwuzla | UNSAT | (and (fp.isNaN f) (distinct ((_ fp.to_sbv 4) RNE f) ((_ fp.to_sbv 4) RNE (fp.neg f))))
      """)
  void otherFormsGetTheirVerdictToo(String solver, Verdict verdict, String formula) {
    String script =
        """
        (define-sort Cells () (Array (_ BitVec 7) Int)) (declare-datatype Wrapper ((wrap (content Cells))))
        (define-fun cells ((e Int)) Cells ((as const Cells) e))
        (define-fun modes ((e Int)) (Array RoundingMode Int) ((as const (Array RoundingMode Int)) e))
        (declare-sort U 0) (declare-const u U) (declare-const v U) (declare-const w U)
        (define-fun keys ((e Int)) (Array U Int) ((as const (Array U Int)) e))
        (declare-const i (_ BitVec 7)) (declare-const j (_ BitVec 7))
        (declare-const n Int) (declare-const r Real) (declare-const f Float16) (declare-const t (_ FloatingPoint 2 7))
        (define-fun letter () String (ite (> n 0) "a" "b")) (declare-const row (Seq Int))
        (define-fun overrun () (Seq Int) (seq.extract row 1 (- (* 2 (seq.len row)) 1)))
        (declare-const unit (Set UnitTuple)) (declare-const floats (Set (_ FloatingPoint 2 2)))
        (declare-const pairs (Set (Tuple (_ FloatingPoint 2 2) Bool)))
        (define-fun sum ((x Int) (before Int)) Int (+ x before))
        (define-fun last ((x Int) (before Int)) Int x)
        (declare-datatype Box ((pack (row (Array Bool (_ BitVec 2))))))
        (declare-fun box ((_ BitVec 3)) Box) (declare-const spare Box)
        """;
    withProver(
        solver,
        NO_REUSE,
        prover -> {
          prover.addConstraint(FORMULAS.parse(script + "(assert " + formula + ")"));
          CheckResult result = prover.check(GENEROUS);
          assertThat(result.verdict()).as("%s", result).isEqualTo(verdict);
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5"})
  void aProverOutlivesTheCrashOfAQueryThatRunsInAWorker(String solver) {
    String trees =
        """
        (declare-datatypes ((Tree 0)) (((leaf) (node (children (Seq Tree))))))
        (declare-const t Tree) (declare-const s (Seq Tree))
        """;
    withProver(
        solver,
        NO_REUSE,
        prover -> {
          prover.addConstraint(Fixtures.flag("outer"));
          assertThat(prover.check().isSat()).isTrue();
          prover.addConstraint(FORMULAS.parse(trees + "(assert (= t (node s)))"));
          prover.push();
          prover.addConstraint(FORMULAS.parse(trees + "(assert (seq.contains s (seq.unit t)))"));
          assertThat(prover.check(GENEROUS).reason()).isEqualTo(UnknownReason.CRASHED);
          prover.pop();
          assertThat(prover.check(GENEROUS).isSat()).isTrue();
          assertThat(prover.getModel().validate()).isEqualTo(Validity.VALID);
        });
  }

  @ParameterizedTest
  @CsvSource({
    "z3, FP_FMA, LOWERED",
    "z3, FP_ADD, NATIVE",
    "cvc5, WITNESS, REFUSED",
    "cvc5, ARCSEC, LOWERED",
    "cvc5, FP_TO_SBV, NATIVE",
    "bitwuzla, FP_TO_SBV, LOWERED"
  })
  void capabilitiesSeeTheQuirks(String solver, Op op, Support support) {
    try (SolverContext context = SolverContextFactory.createSolverContext(solver)) {
      assertThat(context.getCapabilities().support(op)).isEqualTo(support);
    }
  }

  @Test
  void cvc5GivesUpOnAnExponentThatItFindsToBeLarge() {
    BooleanFormula large =
        FORMULAS.parse("(declare-const n Int)(assert (= n 300))(assert (< (int.pow2 n) 0))");
    withProver(
        "cvc5",
        NO_REUSE,
        prover -> {
          prover.push();
          assertThat(prover.check().isSat()).isTrue();
          prover.addConstraint(large);
          for (int level = 0; level < 2; level++) {
            prover.push();
            prover.addConstraint(Fixtures.flag("inner" + level));
            assertThat(prover.check().reason()).isEqualTo(UnknownReason.INCOMPLETE);
          }
          prover.pop();
          prover.pop();
          prover.pop();
          assertThat(prover.check().isSat()).isTrue();
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"table.product", "table.join"})
  void aTableWithoutColumnsLeavesTheHostAlive(String operator) {
    BooleanFormula doubled =
        FORMULAS.parse(
            "(declare-const u (Bag UnitTuple)) (declare-const b (Table Int))"
                + ("(assert (= (" + operator + " u b) (bag (tuple 1) 2)))"));
    withProver(
        "cvc5",
        NO_REUSE,
        prover -> {
          assertThat(prover.check(List.of(doubled), GENEROUS).reason())
              .isEqualTo(UnknownReason.CRASHED);
          assertThat(prover.check().isSat()).isTrue();
        });
  }

  @Test
  void z3GivesUpOnASequenceThatIsTooLong() {
    BooleanFormula found =
        FORMULAS.parse(
            """
            (declare-const whole (Seq Int)) (declare-const part (Seq Int))
            (assert (= (seq.indexof whole part 1073741824) 0))
            """);
    withProver(
        "z3",
        NO_REUSE,
        prover -> {
          prover.push();
          assertThat(prover.check(List.of(found.not()), GENEROUS).isSat()).isTrue();
          assertThat(prover.check(List.of(found, found), GENEROUS).verdict())
              .isIn(Verdict.UNSAT, Verdict.UNKNOWN);
          assertThat(prover.check(GENEROUS).isSat()).isTrue();
        });
  }

  @Test
  void anOrderComesBackFromZ3WithItsIndex() {
    BooleanFormula ordered = FORMULAS.parse("(assert ((_ partial-order 2) #b1 #b0))");
    withProver(
        "z3",
        NO_REUSE,
        prover -> assertThat(prover.simplifier().simplify(ordered.not().not())).isEqualTo(ordered));
  }

  @Test
  void z3TakesNestedLambdasAsAnAssumption() {
    String row = "(declare-const s (Seq Int))";
    BooleanFormula noneMapped =
        FORMULAS.parse(
            row
                + """
                (assert (= (as seq.empty (Seq Bool))
                  (seq.map (lambda ((x Int)) (= 0 (seq.nth (seq.map (lambda ((y Int)) (+ y 1)) s) x))) s)))
                """);
    BooleanFormula filled = FORMULAS.parse(row + "(assert (= s (seq.unit 1)))");
    withProver(
        "z3",
        NO_REUSE,
        prover -> {
          prover.push();
          assertThat(prover.check(List.of(noneMapped), GENEROUS).isSat()).isTrue();
          assertThat(prover.getModel().validate()).isEqualTo(Validity.VALID);
          List<BooleanFormula> clash = List.of(Fixtures.flag("aside").not(), noneMapped, filled);
          assertThat(prover.check(clash, GENEROUS).isUnsat()).isTrue();
          assertThat(prover.getUnsatAssumptions()).containsExactly(noneMapped, filled);
          prover.addConstraint(filled);
          assertThat(prover.check(GENEROUS).isSat()).isTrue();
          prover.pop();
          assertThat(prover.check(List.of(noneMapped), GENEROUS).isSat()).isTrue();
        });
  }

  @Test
  void aServiceNamesARecursiveFunctionAsItWasWritten() {
    BooleanFormula call =
        FORMULAS.parse(
            """
            (define-fun-rec flat ((k Int)) Bool (or (= k 0 0) (flat (- k 1))))
            (declare-const n Int) (assert (flat n))
            """);
    withProver(
        "cvc5",
        NO_REUSE,
        prover -> assertThat(prover.simplifier().simplify(call.not().not())).isEqualTo(call));
  }

  @Test
  void aFormulaThatNeedsAHelperIsStillSimplified() {
    String open = "(declare-const n Int) (declare-const s (Seq Int))";
    withProver(
        "cvc5",
        NO_REUSE,
        prover ->
            assertThat(
                    prover
                        .simplifier()
                        .simplify(FORMULAS.parse(open + "(assert (= s (seq.unit (+ n 0))))")))
                .isIn(
                    FORMULAS.parse(open + "(assert (= s (seq.unit n)))"),
                    FORMULAS.parse(open + "(assert (= (seq.unit n) s))")));
  }

  @Test
  void z3LeavesTheHostAliveOnAnAssumedLambdaOfArrays() {
    BooleanFormula equation =
        FORMULAS.parse(
            """
        (define-sort Bit () (_ BitVec 1))
        (declare-fun p ((Array Bit Bit) Bit) Bool)
        (declare-const x (Array Bit Bit))
        (declare-const table (Array (Array (Array Bit Bit) Bit) (Array Bit Bool)))
        (assert (= (! (lambda ((i (Array (Array Bit Bit) Bit)))
          (! (lambda ((j Bit)) (@ (p x) j)) :as-array true)) :as-array true) table))
        """);
    withProver(
        "z3",
        NO_REUSE,
        prover -> {
          prover.push();
          assertThat(prover.check(List.of(equation, equation), GENEROUS).verdict())
              .isIn(Verdict.SAT, Verdict.UNKNOWN);
          assertThat(prover.check().isSat()).isTrue();
        });
  }

  @Test
  void aSetThatZ3SimplifiesToAnArrayStaysASet() {
    BooleanFormula empty =
        FORMULAS.parse(
            "(declare-const s (Set Int))(assert (= (set.minus (as set.empty (Set Int)) s) (as set.empty (Set Int))))");
    withProver(
        "z3",
        NO_REUSE,
        prover ->
            assertThat(prover.simplifier().simplify(empty))
                .isIn(empty, FORMULAS.parse("(assert true)")));
  }
}
