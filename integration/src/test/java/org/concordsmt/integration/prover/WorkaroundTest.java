package org.concordsmt.integration.prover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.concordsmt.integration.prover.Fixtures.FORMULAS;
import static org.concordsmt.integration.prover.Fixtures.GENEROUS;
import static org.concordsmt.integration.prover.Fixtures.NO_REUSE;
import static org.concordsmt.integration.prover.Fixtures.withProver;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Op;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Support;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Validity;
import org.concordsmt.api.Verdict;
import org.concordsmt.bitwuzla.BitwuzlaBackend;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Expansion;
import org.concordsmt.core.formula.term.Fold;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.solving.registry.Configuration;
import org.concordsmt.cvc5.Cvc5Backend;
import org.concordsmt.spi.Backend;
import org.concordsmt.spi.Quirk;
import org.concordsmt.spi.SolverProfile;
import org.concordsmt.spi.Triggers;
import org.concordsmt.testsuite.bugs.KnownBug;
import org.concordsmt.testsuite.bugs.KnownBugs;
import org.concordsmt.z3.Z3Backend;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The wrong answers and crashes that solvers are known for do not reach an ordinary prover. */
class WorkaroundTest {
  private static final List<Backend> BACKENDS =
      List.of(new Z3Backend(), new Cvc5Backend(), new BitwuzlaBackend());

  /** No script of assertions and one check is known to show these in the bundled versions. */
  private static final Set<String> WITHOUT_REPRODUCER =
      Set.of(
          "z3-transcendental-model",
          "z3-local-search",
          "z3-model-of-rounding-modes-in-records",
          "z3-model-of-wrapped-sequences",
          "bitwuzla-unfinished-model");

  /** The solver's answer is set aside, so only another one can give the verdict. */
  private static final Set<String> LEFT_TO_ANOTHER_SOLVER =
      Set.of(
          "z3-narrowing-to-a-subnormal",
          "z3-several-nans",
          "z3-sequences-of-sequences",
          "z3-model-of-records-in-sequences",
          "z3-set-of-arrays",
          "z3-model-of-floats-in-records",
          "z3-model-of-rounding-modes-in-records",
          "cvc5-model-of-a-tiny-subnormal",
          "cvc5-model-of-a-cardinality",
          "z3-model-of-nested-sequences",
          "cvc5-model-of-nested-arrays",
          "bitwuzla-model-of-a-tiny-subnormal",
          "z3-length-of-a-substring",
          "z3-lambda-with-two-equations",
          "z3-model-of-a-set-of-bitvectors",
          "z3-whole-part-with-a-long-exponent",
          "bitwuzla-array-as-an-argument",
          "cvc5-cycle-through-a-sequence",
          "cvc5-model-of-an-array-over-floats",
          "cvc5-model-with-a-product-as-index",
          "cvc5-model-of-an-array-over-reals");

  /** No other solver has the operator, or decides the script. */
  private static final Set<String> UNDECIDED =
      Set.of(
          "z3-nonlinear-single-point",
          "z3-transcendental-model",
          "z3-cycle-through-a-sequence",
          "z3-stored-rounding-modes",
          "cvc5-aggregate-in-a-fixed-order",
          "cvc5-arcsec",
          "cvc5-arccot",
          "cvc5-arccsc",
          "cvc5-nested-wands",
          "cvc5-universe-under-a-filter",
          "cvc5-central-equality-engine",
          "cvc5-deep-restart",
          "cvc5-early-removal-of-choices",
          "cvc5-models-of-quantified-functions",
          "cvc5-instances-from-sequences",
          "cvc5-inferences-as-lemmas",
          "cvc5-functions-without-values",
          "z3-answers-of-the-new-core",
          "cvc5-equations-of-extensions",
          "cvc5-proxy-lemmas",
          "z3-tester-in-the-new-core",
          "z3-bitvectors-as-integers",
          "cvc5-join-image-by-a-term",
          "cvc5-nested-recursion");

  private static final Duration BRIEF = Duration.ofMillis(200);

  static Stream<Named<KnownBug>> bugs() {
    return KnownBugs.builtIn().all().stream().map(bug -> Named.of(bug.id(), bug));
  }

  private static Backend backendOf(KnownBug bug) {
    return BACKENDS.stream().filter(backend -> bug.isOf(backend.name())).findAny().orElseThrow();
  }

  private static String solverOf(KnownBug bug) {
    return new Configuration(backendOf(bug).name(), bug.options()).toString();
  }

  private static Term script(KnownBug bug) {
    return new Expansion().expand(Term.of(FORMULAS.parse(bug.reproducer())));
  }

  private static boolean triggers(KnownBug bug, Term node) {
    return bug.quirks().stream().anyMatch(quirk -> quirk.isTriggeredBy(node));
  }

  @Test
  void everyQuirkHasAReproducerForItsVersion() {
    for (Backend backend : BACKENDS) {
      List<String> listed =
          KnownBugs.builtIn().all().stream()
              .filter(bug -> bug.concerns(backend.name(), backend.version()))
              .map(KnownBug::id)
              .toList();
      for (Quirk quirk : backend.profile().quirks()) {
        assertThat(quirk.versions()).contains(backend.version());
        assertThat(listed.contains(quirk.name()))
            .as("%s is listed", quirk)
            .isEqualTo(!WITHOUT_REPRODUCER.contains(quirk.name()));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("bugs")
  void everyReproducerMeetsItsQuirk(KnownBug bug) {
    assertThat(Walks.find(List.of(script(bug)), node -> triggers(bug, node))).isPresent();
  }

  @ParameterizedTest
  @MethodSource("bugs")
  void aReproducerIsAnsweredRightly(KnownBug bug) {
    BooleanFormula script = FORMULAS.parse(bug.reproducer());
    String solver = solverOf(bug);
    withProver(solver, NO_REUSE, prover -> expectVerdict(bug, prover, script, false));
    if (LEFT_TO_ANOTHER_SOLVER.contains(bug.id())) {
      withProver("auto", NO_REUSE, prover -> expectVerdict(bug, prover, script, true));
    }
  }

  @ParameterizedTest
  @MethodSource("bugs")
  void soItIsInsideOtherTermsAndAfterAPush(KnownBug bug) {
    BooleanFormula script = Sort.BOOLEAN.cast(buried(bug));
    if (bug.options().containsKey("deep-restart")) {
      // cvc5 takes that option only for a single check.
      withProver(
          solverOf(bug),
          NO_REUSE,
          prover -> {
            prover.push();
            assertThatThrownBy(() -> prover.check(List.of(script)))
                .isInstanceOf(UnsupportedFeatureException.class);
          });
      return;
    }
    withProver(
        solverOf(bug),
        NO_REUSE,
        prover -> {
          prover.addConstraint(Fixtures.flag("outer"));
          assertThat(prover.check().isSat()).isTrue();
          prover.push();
          expectVerdict(bug, prover, script, false);
          prover.pop();
          assertThat(prover.check().isSat()).isTrue();
        });
  }

  /** Puts each node that shows the defect in a choice, a record, a sequence and a definition. */
  private static Term buried(KnownBug bug) {
    SolverProfile profile = backendOf(bug).profile();
    Term script =
        new Fold<Term>() {
          @Override
          protected Term combine(Term original, List<Term> children) {
            Term node = Terms.withChildren(original, children);
            SortKind kind = node.sort().kind();
            if (!triggers(bug, original)
                || node.op() == Op.BOUND_VARIABLE
                || kind == SortKind.FUNCTION
                || kind == SortKind.SET) {
              return node;
            }
            Term choice =
                Terms.ite(
                    Term.of(Fixtures.flag("outer")),
                    node,
                    Terms.variable(node.sort(), "unused " + node.sort()));
            if (Triggers.isNonlinear(node)) {
              // Beside other theories, the solvers do without their procedures for polynomials.
              return choice;
            }
            Term record =
                Terms.apply(
                    Op.CONSTRUCTOR,
                    List.of(0),
                    Sort.tuple(List.of(node.sort(), Sort.BOOLEAN)),
                    List.of(choice, Terms.TRUE));
            // In a sequence whose element is veiled, cvc5 gets nested records wrong in spite of
            // the option, so that its answer is set aside.
            if (profile.sorts().contains(SortKind.SEQUENCE)
                && !bug.id().equals("cvc5-model-with-nested-records")) {
              record = Terms.apply(Op.SEQ_NTH, Terms.apply(Op.SEQ_UNIT, record), Terms.integer(0));
            }
            return Terms.indexed(Op.SELECTOR, List.of(0, 0), record);
          }
        }.apply(script(bug));
    Term parameter = Terms.boundVariable(Sort.BOOLEAN, "parameter");
    Term definition =
        Binders.bind(
            Op.LAMBDA, List.of(parameter), Terms.apply(Op.AND, parameter, script), List.of());
    return Terms.call(Terms.definedFunction("script", definition), List.of(Terms.TRUE));
  }

  private static void expectVerdict(
      KnownBug bug, ProverEnvironment prover, BooleanFormula script, boolean anySolver) {
    if (bug.quirks().stream().anyMatch(quirk -> quirk.remedy() == Quirk.Remedy.REFUSE)) {
      assertThatThrownBy(() -> prover.addConstraint(script))
          .isInstanceOf(UnsupportedFeatureException.class)
          .hasMessageContaining(bug.id());
      return;
    }
    boolean due =
        !UNDECIDED.contains(bug.id()) && (anySolver || !LEFT_TO_ANOTHER_SOLVER.contains(bug.id()));
    prover.addConstraint(script);
    CheckResult result = prover.check(due ? GENEROUS : BRIEF);
    assertThat(result.verdict())
        .as("%s", result)
        .isIn(bug.status(), due ? bug.status() : Verdict.UNKNOWN);
    if (result.isSat()) {
      assertThat(prover.getModel().validate()).isNotEqualTo(Validity.INVALID);
    }
  }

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
  void aDefectShowsWithoutWorkarounds() {
    KnownBug bug =
        bugs()
            .map(Named::getPayload)
            .filter(known -> known.id().equals("z3-fma-sticky-bit"))
            .findAny()
            .orElseThrow();
    withProver(
        "z3",
        NO_REUSE.withWorkarounds(false),
        prover -> {
          prover.addConstraint(FORMULAS.parse(bug.reproducer()));
          assertThat(prover.check().isUnsat()).isTrue();
        });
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
