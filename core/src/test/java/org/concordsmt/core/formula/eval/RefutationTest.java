package org.concordsmt.core.formula.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.FunctionValue;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.term.Term;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a model with gaps certainly makes false. It knows {@code n} and {@code f} alone. */
class RefutationTest {
  private static final String DECLARATIONS =
      """
      (declare-const n Int) (declare-fun f (Int) Int) (declare-fun g (Int) Int) (declare-const m Int)
      (declare-const p Bool) (declare-const b (_ BitVec 2)) (declare-const numbers (Set Int))
      (declare-const floats (Set (_ FloatingPoint 2 3))) (declare-const bits (Set (_ BitVec 1)))
      """;

  private static final Interpretation MODEL =
      new Interpretation() {
        @Override
        public @Nullable Value symbol(Term symbol) {
          return switch (symbol.symbolName()) {
            case "n" -> IntegerValue.of(7);
            case "f" ->
                new FunctionValue(
                    symbol.sort(),
                    IntegerValue.of(0),
                    Map.of(List.of(IntegerValue.of(41)), IntegerValue.of(200)));
            default -> null;
          };
        }
      };

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      true  | (forall ((x Int)) (<= x n))
      true  | (forall ((x Int)) (< (f x) 100))
      true  | (forall ((x Int) (y Int)) (=> (> x y) (>= (f x) (f y))))
      true  | (not (exists ((x Real)) (< 0.0 x 1.0)))
      true  | (forall ((x (_ BitVec 32))) (bvule x (bvadd x #x00000001)))
      true  | (forall ((x Float32)) (fp.eq x x))
      true  | (forall ((s String)) (<= (str.len s) 0))
      false | (forall ((x Int)) (<= (f x) 200))
      false | (forall ((x Int)) (> (g x) 0))
      false | (forall ((x Int)) (= (div x 0) 5))
      false | (exists ((x Int)) (= (* x x) 10000))
      true  | (and (or p (< n 0)) (not p))
      true  | (bvugt b #b11)
      false | (bvugt b #b10)
      true  | (> (set.card floats) 27)
      false | (> (set.card floats) 26)
      true  | (> (+ (set.card floats) (set.card bits)) (+ n 22))
      false | (> (set.card numbers) 100000)
      false | (> (set.card floats) m)
      false | (and p (forall ((gap0 Bool)) (or p gap0)))
      """)
  void refutesOnlyWhatNoFillingMakesTrue(boolean refuted, String assertion) {
    Term formula =
        Term.of(FormulaManager.create().parse(DECLARATIONS + "(assert " + assertion + ")"));
    assertThat(new Evaluator(MODEL).refutes(formula)).isEqualTo(refuted);
  }
}
