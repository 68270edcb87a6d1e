package org.concordsmt.integration;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.Op;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.ProverOptions;
import org.concordsmt.api.ScriptManager;
import org.concordsmt.api.ScriptParser;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.simplify.Rule;
import org.concordsmt.core.formula.simplify.Simplifier;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A solver proves each rule on its examples, those for bit-vectors at several widths. */
class SimplifierRulesTest {
  private static final List<Integer> WIDTHS = List.of(1, 2, 3, 8, 33);

  /** In the examples, $W is the width and $H the position of the highest bit. */
  private static final String DECLARATIONS =
      """
      (declare-const p Bool) (declare-const q Bool) (declare-const r Bool)
      (declare-const x Int) (declare-const y Int) (declare-const u Real)
      (declare-const a (_ BitVec $W)) (declare-const b (_ BitVec $W)) (declare-const wide (_ BitVec 40))
      (define-const zero (_ BitVec $W) (_ bv0 $W)) (define-const one (_ BitVec $W) (_ bv1 $W))
      (define-const ones (_ BitVec $W) #b$ONES)
      (declare-const m (Array Int Int))
      (declare-datatype List ((nil) (cons (head Int) (tail List))))
      """;

  /**
   * Each line has a rule and its examples. In an example, $OP stands for each operator of the rule.
   */
  private static final String EXAMPLES =
      """
      not-not; (not (not p))
      connective-absorbing; (and p false q); (or p true)
      connective-neutral; (and p true q); (or false p); (xor p false); (and true true)
      connective-repeat; ($OP p q p)
      connective-complement; ($OP (not p) q p)
      connective-flatten; ($OP p ($OP q r) p)
      connective-subsumed; (and p (or q p) r); (or (and p q) p)
      xor-pairs; (xor p q p); (xor p p); (xor p p p)
      xor-true; (xor p true q); (xor true true)
      implies-trivial; (=> p false q); (=> p true); (=> p q p)
      implies-constant; (=> true p); (=> p false)
      equal-self; (= a a)
      equal-truth; (= p true); (= false p)
      distinct-repeat; (distinct x y x)
      ite-decided; (ite true x y); (ite false x y); (ite p x x)
      ite-not; (ite (not p) x y)
      ite-nested; (ite p (ite p x 1) y); (ite p x (ite p 2 y))
      ite-truth; (ite p true q); (ite p false q); (ite p q true); (ite p q false)
      quantifier-vacuous; ($OP ((i Int)) p)
      mul-flatten; (* x (* y 3))
      linear-sum; (- (- x)); (- (- u)); (* x 0 y); (* u 1.0); (+ x 0 y); (+ x (+ y 3)); (* 2 x 3); (+ 0.5 u 3.0)
      linear-sum; (- x 0); (- u u); (- 0 x); (- (+ x y) x); (* 2 (- y x)); (+ (/ u 2.0) u); (+ (* x y) (* 2 x y))
      compare-cancel; ($OP (+ x y 1) (+ x 3)); ($OP (+ x 1) x); ($OP (* 2.0 u) (+ u 1.0)); ($OP x (+ x y))
      bounds-implied; ($OP (> x 5) (> x 3)); ($OP (< u 1.0) (<= u 1.0) p); (and (> x 5) (< x 3))
      bounds-implied; (and (<= x y) (<= y x)); (or (< x y) (< y x)); (and (> (* 2 x) 3) (<= x 2))
      bounds-implied; (and (= x 1) (distinct x 2)); (and (= x 1) (not (= 1 x))); (or (>= u 0.0) (< u 0.0))
      bounds-implied; ($OP (bvult wide (_ bv9 40)) (bvule wide (_ bv9 40))); (and (bvsge a zero) (bvsle a zero))
      bv-sub-literal; (bvsub a one)
      bv-equal-distance; (= (bvadd a one) a); (= (bvadd a b) (bvadd b a))
      div-one; (div x 1); (/ u 1.0); (^ u 1.0)
      mod-one; (mod x 1)
      mod-mod; (mod (mod x 3) 3); (mod (mod x (- 3)) (- 3))
      abs-sign; (abs (- x)); (abs (abs x))
      real-of-integer; ($OP (to_real x))
      compare-self; ($OP x x)
      compare-offset; ($OP (+ x y 2) 5); ($OP (+ u 0.5) 0.25)
      bv-involution; ($OP ($OP a))
      bv-absorbing-zero; ($OP a zero)
      bv-absorbing-ones; (bvor a ones)
      bv-neutral-zero; ($OP a zero b)
      bv-neutral-ones; (bvand ones a)
      bv-neutral-one; (bvmul one a)
      bv-repeat-operand; ($OP a b a)
      bv-complement; ($OP a b (bvnot a))
      bv-xor-pairs; (bvxor a b a); (bvxor a a)
      bv-flatten; ($OP ($OP a b) a)
      bv-literals; ($OP ones a one)
      bv-right-zero; ($OP a zero)
      bv-div-one; ($OP a one)
      bv-div-zero; (bvudiv a zero)
      bv-rem-one; ($OP a one)
      bv-self-zero; ($OP a a)
      bv-shift-out; ($OP zero a); ($OP a (_ bv$W $W))
      bv-identity-index; ((_ extract $H 0) a); ((_ zero_extend 0) a); ((_ sign_extend 0) a); ((_ repeat 1) a)
      bv-identity-index; ((_ rotate_left $W) a); ((_ rotate_right 0) a)
      bv-extend-twice; ((_ $OP 1) ((_ $OP 2) a))
      bv-extract-inner; ((_ extract $W 1) ((_ extract 39 2) wide)); ((_ extract $H 0) ((_ sign_extend 2) a))
      bv-extract-inner; ((_ extract $H $H) ((_ zero_extend 2) a))
      bv-extract-concat; ((_ extract $W 1) (concat b a #b0)); ((_ extract $W $W) (concat a b))
      bv-concat-adjacent; (concat a ((_ extract 39 $W) wide) ((_ extract $H 0) wide))
      bv-compare-self; ($OP a a)
      bv-compare-extreme; (bvule zero a); (bvule a ones); (bvult a zero); (bvult ones a)
      bv-compare-extreme; (bvuge a zero); (bvuge ones a); (bvugt zero a); (bvugt a ones)
      bv-equal-offset; (= (bvadd a b ones) one)
      select-constant; (select ((as const (Array Int Int)) 4) x)
      select-stored; (select (store m x y) x)
      select-elsewhere; (select (store (store (store m x y) 1 y) 2 y) 3); (select (store m (+ x 1) y) x)
      store-overwritten; (store (store m x 1) x y)
      store-unchanged; (store m x (select m x)); (store ((as const (Array Int Int)) 4) x 4)
      selector-constructor; (head (cons x nil))
      tester-constructor; ((_ is cons) (cons x nil)); ((_ is nil) (cons x nil))
      """;

  static List<String> rules() {
    return Lists.transform(Simplifier.RULES, Rule::name);
  }

  @ParameterizedTest
  @MethodSource("rules")
  void solverProvesTheRule(String name) {
    Rule rule = Simplifier.RULES.get(rules().indexOf(name));
    Set<Term> instances = instancesOf(rule);
    assertThat(instances.stream().map(Term::op))
        .as("operators with an example")
        .containsAll(rule.operators());
    try (SolverContext context = SolverContextFactory.createSolverContext("z3");
        ProverEnvironment prover =
            context.newProverEnvironment(ProverOptions.defaults().withReuse(false))) {
      for (Term before : instances) {
        Term after =
            rule.apply(before)
                .orElseThrow(() -> new AssertionError(name + " does not match " + before));
        assertThat(
                prover
                    .check(List.of(Sort.BOOLEAN.cast(Terms.not(Terms.equal(before, after)))))
                    .verdict())
            .as("%s differs from %s", before, after)
            .isEqualTo(Verdict.UNSAT);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      (- (+ x y) x)                        | y
      (+ y (* 2 (- x y)) 1)                | (- (+ (* 2 x) 1) y)
      (and (> x 5) p (> x 3))              | (and (> x 5) p)
      (select (store m (+ 1 x) y) (+ x 1)) | y
      (let ((n (store (store (store (store bytes (bvsub a #x01) ((_ extract 7 0) w)) a ((_ extract 15 8) w)) (bvadd a #x01) ((_ extract 23 16) w)) (bvadd (bvadd a #x01) #x01) ((_ extract 31 24) w)))) (concat (select n (bvadd #x02 a)) (select n (bvadd a #x01)) (select n a) (select n (bvadd a #xff)))) | w
      """)
  void simplifies(String before, String after) {
    ScriptManager scripts = FormulaManager.create().getScriptManager();
    ScriptParser parser =
        scripts
            .parser()
            .withDeclarations(
                scripts.parse(
                    """
            (declare-const p Bool) (declare-const x Int) (declare-const y Int) (declare-const m (Array Int Int))
            (declare-const a (_ BitVec 8)) (declare-const w (_ BitVec 32)) (declare-const bytes (Array (_ BitVec 8) (_ BitVec 8)))
            """));
    assertThat(FormulaManager.create().simplify(parser.parseTerm(before))).hasToString(after);
  }

  @Test
  void randomArithmeticKeepsItsMeaningAndSimplifiesToItself() {
    try (Problem problem = new Problem("z3", "")) {
      for (int seed = 0; seed < 300; seed++) {
        RandomFormulas random = new RandomFormulas(seed, seed % 2 == 0 ? Sort.INTEGER : Sort.REAL);
        BooleanFormula formula = random.formula(random.variables("x", 2), 3);
        BooleanFormula simple = Problem.FORMULAS.simplify(formula);
        assertThat(problem.prover.isUnsat(List.of(simple.ne(formula)))).as("%s", formula).isTrue();
        assertThat(Problem.FORMULAS.simplify(simple)).isEqualTo(simple);
      }
    }
  }

  private static Set<Term> instancesOf(Rule rule) {
    List<String> examples =
        EXAMPLES
            .lines()
            .map(Splitter.on("; ")::splitToList)
            .filter(line -> line.get(0).equals(rule.name()))
            .flatMap(line -> line.stream().skip(1))
            .toList();
    Set<Term> instances = new LinkedHashSet<>();
    for (int width : WIDTHS) {
      UnaryOperator<String> sized =
          text ->
              text.replace("$W", "" + width)
                  .replace("$H", "" + (width - 1))
                  .replace("$ONES", "1".repeat(width));
      ScriptManager scripts = FormulaManager.create().getScriptManager();
      ScriptParser parser =
          scripts.parser().withDeclarations(scripts.parse(sized.apply(DECLARATIONS)));
      for (Op op : rule.operators()) {
        examples.forEach(
            example ->
                instances.add(
                    Term.of(parser.parseTerm(sized.apply(example).replace("$OP", op.smtName())))));
      }
    }
    return instances;
  }
}
