package org.concordsmt.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Feature;
import org.concordsmt.api.FloatingPointValue;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.Op;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Theory;
import org.concordsmt.core.formula.eval.Evaluator;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.solving.lowering.Lowering;
import org.concordsmt.spi.SolverProfile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Has a solver prove each rule equivalent to the operator that it replaces. */
class OperatorLoweringTest {
  private static final String DECLARATIONS =
      """
      (declare-const p Bool) (declare-const q Bool) (declare-const r Bool)
      (declare-const i Int) (declare-const j Int) (declare-const x Real)
      (declare-const s String) (declare-const t String)
      (declare-const f (_ FloatingPoint 3 4)) (declare-const g (_ FloatingPoint 3 4))
      (declare-const mode RoundingMode)
      (declare-datatype D ((none) (pair (left Int) (right Int)))) (declare-const d D)
      (declare-const u (Tuple Int Bool)) (declare-const n (Nullable Int))
      (declare-const A (Set Int)) (declare-const B (Set Int)) (declare-const M (Bag Int))
      """;

  private static SolverProfile everything() {
    return SolverProfile.EMPTY
        .withTheories(Theory.values())
        .withSorts(SortKind.values())
        .withFeatures(Feature.values());
  }

  private static Term parse(String declarations, String formula) {
    return Term.of(FormulaManager.create().parse(declarations + "(assert " + formula + ")"));
  }

  private static boolean isSatisfiable(String solver, Term... formulas) {
    try (SolverContext context = SolverContextFactory.createSolverContext(solver);
        ProverEnvironment prover =
            context.newProverEnvironment(
                ProverOptions.defaults().withReuse(false).withTimeLimit(Duration.ofMinutes(1)))) {
      Arrays.stream(formulas).forEach(formula -> prover.addConstraint((BooleanFormula) formula));
      return !prover.isUnsat();
    }
  }

  private static void prove(String solver, SolverProfile profile, Op op, Term term, Term given) {
    Term lowered = new Lowering(profile.withoutOperators(op), "test").lowerTerm(term);
    assertThat(Walks.find(List.of(lowered), node -> node.op() == op)).isEmpty();
    assertThat(Walks.find(List.of(term), node -> node.op() == op)).isPresent();
    assertThat(isSatisfiable(solver, given, Terms.not(Terms.equal(term, lowered))))
        .as("%s differs from %s", term, lowered)
        .isFalse();
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "BV_SHL",
        "BV_ROL",
        "BV_ROR",
        "BV_ROTATE_LEFT",
        "BV_ROTATE_RIGHT",
        "BV_REPEAT",
        "BV_NAND",
        "BV_NOR",
        "BV_XNOR",
        "BV_COMP",
        "BV_REDAND",
        "BV_REDOR",
        "BV_REDXOR",
        "BV_NEGO",
        "BV_UADDO",
        "BV_SADDO",
        "BV_USUBO",
        "BV_SSUBO",
        "BV_UMULO",
        "BV_SMULO",
        "BV_SDIVO",
        "UBV_TO_INT",
        "SBV_TO_INT"
      })
  void bitvectorRulesHoldAtSmallWidths(Op op) {
    for (int width : List.of(1, 2, 3, 5)) {
      List<Term> operands =
          IntStream.range(0, op.minArity())
              .mapToObj(i -> Terms.variable(Sort.bitvector(width), "v" + i))
              .toList();
      Term term =
          Terms.apply(op, Collections.nCopies(op.indexCount().orElseThrow(), 4), null, operands);
      prove(
          op.theory() == Theory.BITVECTORS && op != Op.BV_SHL ? "bitwuzla" : "z3",
          everything(),
          op,
          term,
          Terms.TRUE);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      z3   | ABS              | (= (abs i) j)                            | true
      cvc5 | DIVISIBLE        | ((_ divisible 3) i)                      | true
      cvc5 | IS_INT           | (is_int x)                               | true
      cvc5 | POW              | (= (^ i 5) j)                            | true
      z3   | INT_TO_BV        | (= ((_ int_to_bv 3) i) #b101)            | (< (- 20) i 20)
      cvc5 | INT_AND          | (= ((_ iand 2) i j) 1)                   | (and (< (- 5) i 5) (< (- 5) j 5))
      z3   | AT_MOST          | ((_ at-most 1) p q r)                    | true
      z3   | AT_LEAST         | ((_ at-least 2) p q r)                   | true
      z3   | PB_LE            | ((_ pble 3 2 1 3) p q r)                 | true
      z3   | PB_GE            | ((_ pbge 4 2 1 3) p q r)                 | true
      z3   | PB_EQ            | ((_ pbeq 3 2 1 3) p q r)                 | true
      cvc5 | FP_FROM_REAL     | (= f ((_ to_fp 3 4) mode 0.3))           | true
      z3   | FP_MIN           | (= (fp.min f g) f)                       | (not (and (fp.isZero f) (fp.isZero g)))
          z3   | FP_MAX           | (= (fp.max f g) g)                       | (not (and (fp.isZero f) (fp.isZero g)))
          cvc5 | STR_UPDATE       | (= (str.update s i t) "ab")              | (and (< (str.len s) 3) (< (str.len t) 3))
      cvc5 | STR_AT           | (= (str.at s i) t)                       | true
      cvc5 | STR_LE           | (str.<= s t)                             | (and (< (str.len s) 2) (< (str.len t) 2))
      cvc5 | STR_IS_DIGIT     | (str.is_digit s)                         | true
      cvc5 | RE_DIFFERENCE    | (str.in_re s (re.diff re.allchar (str.to_re "a"))) | true
      cvc5 | RE_POWER         | (str.in_re s ((_ re.^ 2) re.allchar))    | true
      cvc5 | UPDATER          | (= ((_ update left) d i) (pair j 1))     | true
      cvc5 | TUPLE_PROJECT    | (= ((_ tuple.project 1 0 1) u) (tuple p i q)) | true
      cvc5 | NULLABLE_LIFT    | (= (nullable.lift (lambda ((k Int)) (+ k 1)) n) (nullable.some i)) | true
      cvc5 | SET_INSERT       | (= (set.insert i A) B)                   | true
      cvc5 | SET_IS_EMPTY     | (set.is_empty A)                         | true
      cvc5 | SET_SUBSET       | (set.subset A B)                         | true
      cvc5 | SET_IS_SINGLETON | (set.is_singleton A)                     | (set.subset A (set.insert 1 (set.singleton 2)))
      cvc5 | SET_ALL          | (set.all (lambda ((k Int)) (> k 0)) A)   | true
      cvc5 | SET_SOME         | (set.some (lambda ((k Int)) (> k 0)) A)  | true
      cvc5 | BAG_MEMBER       | (bag.member i M)                         | true
      """)
  void otherRulesHold(String solver, Op op, String formula, String given) {
    prove(solver, everything(), op, parse(DECLARATIONS, formula), parse(DECLARATIONS, given));
  }

  /** No solver proves these by induction, so each is solved on given operands. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      (= i 5)        | (= (int.pow2 i) 32)
      (= i (- 1))    | (= (int.pow2 i) 0)
      (= i 31)       | (= (int.log2 i) 4)
      (= i (- 8))    | (= (int.log2 i) 0)
      (= s "aB[")    | (= (str.rev s) "[Ba")
      (= s "@AZ[z")  | (= (str.to_lower s) "@az[z")
      (= s "`az{Z")  | (= (str.to_upper s) "`AZ{Z")
      (= x 2.0)      | (= (^ x (- 2.0)) 0.25)
      """)
  void recursiveDefinitionsGiveTheRightValues(String given, String claim) {
    assertThat(isSatisfiable("z3", parse(DECLARATIONS, given), parse(DECLARATIONS, claim)))
        .isTrue();
    assertThat(
            isSatisfiable("z3", parse(DECLARATIONS, given), Terms.not(parse(DECLARATIONS, claim))))
        .isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "cvc5", "bitwuzla"})
  void theBitsOfAFloatAreAFunctionThatGivesItBack(String solver) {
    String floats = "(declare-const f Float16) (declare-const g Float16)";
    assertThat(
            isSatisfiable(solver, parse(floats, "(distinct f ((_ to_fp 5 11) (fp.to_ieee_bv f)))")))
        .isFalse();
    assertThat(
            isSatisfiable(
                solver,
                parse(floats, "(and (fp.isNaN f) (fp.isNaN g))"),
                parse(floats, "(distinct (fp.to_ieee_bv f) (fp.to_ieee_bv g))")))
        .isFalse();
    assertThat(isSatisfiable(solver, parse(floats, "(= (fp.to_ieee_bv f) #x8000)"))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 16})
  void aConstantArrayOfAVariableHoldsItEverywhere(int width) {
    String sort = "(Array (_ BitVec " + width + ") Int)";
    String declarations =
        "(declare-const e Int) (declare-const a "
            + sort
            + ") (declare-const k (_ BitVec "
            + width
            + "))";
    assertThat(
            isSatisfiable(
                "cvc5",
                parse(declarations, "(= a ((as const " + sort + ") e))"),
                parse(declarations, "(distinct e (select a k))")))
        .isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3", "bitwuzla"})
  void twoStoresCannotMakeDifferentConstantArraysEqual(String solver) {
    String declarations =
        "(define-sort B () (_ BitVec 3)) (declare-const x B) (declare-const y B) (declare-const i B) (declare-const j B)";
    Term equal =
        parse(
            declarations,
            "(= (store ((as const (Array B B)) x) i y) (store ((as const (Array B B)) y) j x))");
    assertThat(isSatisfiable(solver, equal, parse(declarations, "(distinct x y)"))).isFalse();
  }

  @Test
  void everyFiniteFloatOfASmallFormatGetsItsRealValue() {
    Sort<?> format = Sort.floatingPoint(3, 4);
    Lowering lowering = new Lowering(everything().withoutOperators(Op.FP_TO_REAL), "test");
    for (int bits = 0; bits < 1 << format.width(); bits++) {
      FloatingPointValue number = new FloatingPointValue(format, BigInteger.valueOf(bits));
      Term lowered = lowering.lowerTerm(Terms.apply(Op.FP_TO_REAL, Terms.literal(number)));
      assertThat(Evaluator.ground(lowered)).isEqualTo(number.toRational());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      z3       | true  | (and (fp.isSubnormal f) (= (fp.to_real f) 0.03125))
      bitwuzla | true  | (let ((shifted (bvshl #b011 v))) (= #b000 (bvadd (bvshl shifted v) shifted)))
      bitwuzla | true  | (and (fp.isZero f) (fp.isPositive f) (= (fp.min f (fp.neg f)) (fp.max f (fp.neg f)) (fp.min (fp.neg f) f) (fp.max (fp.neg f) f)))
      cvc5     | false | (and (> x 1.0) (< (arcsec x) 0.0))
      cvc5     | false | (and (> x 1.0) (> (arccsc x) 2.0))
      cvc5     | false | (and sep.emp (distinct x (as sep.nil Real)) (wand (pto x x) false))
      cvc5     | true  | (and sep.emp (wand (pto x x) false))
      """)
  void whatASolverGetsWrongIsLoweredToo(String solver, boolean satisfiable, String formula) {
    assertThat(
            isSatisfiable(solver, parse(DECLARATIONS + "(declare-const v (_ BitVec 3))", formula)))
        .isEqualTo(satisfiable);
  }

  @Test
  void aCardinalityConstraintCountsElements() {
    String declarations =
        "(declare-sort U 0) (declare-const a U) (declare-const b U) (declare-const c U)";
    Term three = parse(declarations, "(distinct a b c)");
    assertThat(isSatisfiable("z3", three, parse(declarations, "(_ fmf.card U 2)"))).isFalse();
    assertThat(isSatisfiable("z3", three, parse(declarations, "(_ fmf.card U 3)"))).isTrue();
  }
}
