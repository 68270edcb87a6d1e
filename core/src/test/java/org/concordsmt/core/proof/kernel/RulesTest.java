package org.concordsmt.core.proof.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.Rational;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.proof.search.Search;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule refutes what it should, and nothing that only looks like it. */
class RulesTest {
  private static final String DECLARATIONS =
      """
      (declare-sort U 0) (declare-datatype E ((red) (green) (blue))) (declare-datatype L ((nil) (cons (head Int) (tail L))))
      (declare-codatatype S ((more (rest S)))) (declare-const stream S) (declare-const l L) (declare-const e E)
      (declare-const p Bool) (declare-const q Bool) (declare-const i Int) (declare-const j Int) (declare-const k Int) (declare-const r Real)
      (declare-const u U) (declare-const v U) (declare-const w U) (declare-fun f (U) U) (declare-fun P (Int) Bool) (declare-fun R (Int Int) Bool)
      (declare-const a (Array Int Int)) (declare-const b (Array Int Int)) (declare-fun g ((Array Int Int)) Int) (declare-const s String)
      (declare-const m (_ BitVec 32)) (declare-const n (_ BitVec 32)) (declare-const z Float32) (declare-const mode RoundingMode)
      """;
  private static final Budget BUDGET = new Budget(Long.MAX_VALUE, () -> {});

  private static Term parse(String formula) {
    return Term.of(FormulaManager.create().parse(DECLARATIONS + "(assert " + formula + ")"));
  }

  private static Search search(String formula) {
    return Search.of(new Premises(List.of(parse(formula)), () -> {}).formulas(), BUDGET);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      (and (= u v) (distinct (f u) (f v)))                 | (and (= (f u) (f v)) (distinct u v))
      (and (= u v w) (distinct u w))                       | (distinct u v w (f u) (f v) (f w))
      (and (=> p q false) p q)                             | (and (=> p q false) (not p) (not q))
      (distinct e red green blue)                          | (distinct e red green)
      (distinct mode RNE RNA RTP RTN RTZ)                  | (distinct mode RNE RNA RTP RTN)
      (< 0 i j 2)                                          | (< 0 i j k 4)
      (and (< i j k) (<= k i))                             | (< 7 i j k)
      (< 0 (* 2 i) 2)                                      | (< 0.0 (* 2.0 r) 2.0)
      (and (<= r 1.0) (> (+ r r) 2.0))                     | (and (<= r 1.0) (>= (+ r r) 2.0))
      (= (to_real i) 0.5)                                  | (= (+ r (to_real i)) 0.5)
      (< (* r r) 0.0)                                      | (<= (* r r) 0.0)
      (< (mod i (- 3)) 0)                                  | (< (mod i 0) 0)
      (and (= i j) (distinct (div i 0) (div j 0)))         | (distinct (div i 0) (div j 0))
      (and (> r 0.0) (distinct (* r (/ 1.0 r)) 1.0))       | (distinct (* r (/ 1.0 r)) 1.0)
      (distinct (^ r 2.0) (* r r))                         | (distinct (^ r 0.0) 1.0)
      (> (to_real (to_int r)) r)                           | (< (to_real (to_int r)) r)
      (< (abs i) 0)                                        | (> (abs i) i)
      (< (ubv_to_int ((_ extract 2 0) m)) 0)               | (< (sbv_to_int ((_ extract 2 0) m)) 0)
      (and (= i 9) (distinct ((_ int_to_bv 2) i) #b01))    | (and (= i (- 1)) (= ((_ int_to_bv 2) i) #b11))
      (distinct (select (store a i 1) i) 1)                | (distinct (select (store a i 1) j) 1)
      (distinct a (store a i (select a i)))                | (distinct a (store a i (select a j)))
      (and (= a b) (distinct (g a) (g b)))                 | (and (= (select a 0) (select b 0)) (distinct (g a) (g b)))
      (and (= a (store b i 1)) (= a (store a i 2)))        | (and (= a (store b i 1)) (= b (store a i 1)))
      (and (= m (bvadd n #x00000001)) (= n m))             | (and (= m (bvnot n)) (= n (bvnot m)))
      (distinct (bvmul m (bvadd n m)) (bvadd (bvmul m m) (bvmul n m))) | (and (= (bvadd m m) (bvadd n n)) (distinct m n))
      (= l (cons 1 l))                                     | (= stream (more stream))
      (and ((_ is nil) l) (= l (cons 1 nil)))              | (and ((_ is nil) l) (= (head l) 5) (= (head (tail l)) 6))
      (distinct (head ((_ update head) (cons 1 l) 2)) 2)   | (distinct (head ((_ update head) nil 2)) 2)
      (and (= s "a") (= s "b"))                            | (and (distinct s "a") (distinct s "b"))
      (and (fp.isZero z) (distinct (fp.min z z) z))        | (distinct (fp.min z (fp.neg z)) (fp.min (fp.neg z) z))
      (fp.lt ((_ to_fp 8 24) mode 0.5) ((_ to_fp 8 24) RNE 0.5)) | (fp.lt ((_ to_fp 8 24) mode 0.1) ((_ to_fp 8 24) RNE 0.1))
      (and (fp.isNaN z) (distinct ((_ fp.to_ubv 2) RNE z) ((_ fp.to_ubv 2) RNE (fp.neg z)))) | (and (fp.isNaN z) (distinct ((_ fp.to_ubv 2) RNE z) ((_ fp.to_ubv 2) RTZ z)))
      (and (forall ((x Int)) (P x)) (exists ((y Int)) (not (P y)))) | (and (exists ((x Int)) (P x)) (exists ((x Int)) (not (P x))))
      (and (exists ((y Int)) (forall ((x Int)) (R x y))) (not (forall ((x Int)) (exists ((y Int)) (R x y))))) | (and (forall ((x Int)) (exists ((y Int)) (R x y))) (not (exists ((y Int)) (forall ((x Int)) (R x y)))))
      """)
  void theFirstIsRefutedAndTheSecondIsNot(String contradiction, String satisfiable) {
    assertThat(search(contradiction).run(Long.MAX_VALUE)).isEqualTo(Verdict.UNSAT);
    Search other = search(satisfiable);
    assertThat(other.run(1_000_000)).isNotEqualTo(Verdict.UNSAT);
    assertThat(other.refutation().clauses().areRefuted()).isFalse();
  }

  @Test
  void aClauseNeedsHintsThatLeadToAConflict() {
    Clauses clauses = new Clauses(BUDGET);
    int a = clauses.newVariable();
    int b = clauses.newVariable();
    clauses.add(a, b);
    clauses.add(a, -b);
    for (int[] hints :
        List.of(
            new int[] {},
            new int[] {2},
            new int[] {2, 2},
            new int[] {2, 4},
            new int[] {0},
            new int[] {-1})) {
      assertThatThrownBy(() -> clauses.derive(new int[] {a}, hints))
          .isInstanceOf(IllegalArgumentException.class);
    }
    assertThatThrownBy(() -> clauses.derive(new int[] {}, new int[] {2, 3}))
        .hasMessageContaining("no unit");
    int derived = clauses.derive(new int[] {a}, new int[] {2, 3});
    clauses.forget(derived);
    assertThatThrownBy(() -> clauses.derive(new int[] {a}, new int[] {derived}))
        .hasMessageContaining("no clause");
    assertThat(clauses.areRefuted()).isFalse();
  }

  @Test
  void weightsHaveToAddUpToAContradiction() {
    Bounds bounds = new Bounds(new Clauses(BUDGET));
    Term r = Terms.variable(Sort.REAL, "r");
    Term one = Terms.literal(Rational.ONE);
    int atLeast = bounds.above(r, one, false);
    int atMost = bounds.above(one, r, false);
    int positive = bounds.above(r, Terms.literal(Rational.ZERO), true);
    for (Map<Integer, Rational> weights :
        List.of(
            Map.of(atLeast, Rational.ONE, atMost, Rational.ONE),
            Map.of(atLeast, Rational.ONE, -positive, Rational.of(2, 1)),
            Map.of(atLeast, Rational.ONE, positive, Rational.ONE.negate()),
            Map.of(positive, Rational.ZERO),
            Map.<Integer, Rational>of())) {
      assertThatThrownBy(() -> bounds.exclude(weights))
          .isInstanceOf(IllegalArgumentException.class);
    }
    bounds.exclude(Map.of(atLeast, Rational.ONE, -positive, Rational.ONE));
  }

  @Test
  void whatWouldBeUnsoundIsRefused() {
    assertThatThrownBy(() -> EqualityRules.congruence(parse("(< i j)"), parse("(> i j)")))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(
            () ->
                EqualityRules.congruence(
                    parse("(forall ((x Int)) (P x))"), parse("(forall ((x Int)) (P i))")))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> search("(sep (pto i j) p)")).hasMessageContaining("separation logic");
    assertThatThrownBy(
            () ->
                new Premises(
                    List.of(Terms.variable(Sort.BOOLEAN, ArrayRules.DIFFERENCE)), () -> {}))
        .hasMessageContaining("the kernel's own");
    assertThatThrownBy(
            () -> new Refutation(List.of(parse("(distinct i j k)")), term -> false, 3, BUDGET))
        .hasMessageContaining("do not fit");
    assertThatThrownBy(() -> new Refutation(List.of(parse("(< 100 i)")), term -> false, 8, BUDGET))
        .hasMessageContaining("do not fit");
    assertThatThrownBy(
            () -> Search.of(List.of(parse("(bvult (bvmul m n) m)")), new Budget(10_000, () -> {})))
        .isInstanceOf(LimitExceededException.class);
  }
}
