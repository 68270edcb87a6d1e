package org.concordsmt.core.text.smtlib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.ParseException;
import org.concordsmt.core.formula.eval.Evaluator;
import org.concordsmt.core.formula.term.Expansion;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PolymorphismTest {
  private static final FormulaManager FORMULAS = FormulaManager.create();
  private static final String DEFINITIONS =
      """
      (declare-sort-parameter A) (declare-sort-parameter B)
      (declare-datatype L (par (T) ((nil) (cons (hd T) (tl (L T))))))
      (declare-fun f (A) A) (declare-const c A)
      (define-fun twice ((x A)) A (f (f x)))
      (define-fun second ((x A) (y B)) B (twice y))
      (define-fun first ((x A)) A (let ((y x)) ((lambda ((x Int)) y) 0)))
      (define-fun-rec len ((l (L A))) Int (ite ((_ is nil) l) 0 (+ 1 (len (tl l)))))
      """;

  private static BooleanFormula read(String formula) {
    return FORMULAS.parse(DEFINITIONS + "(assert " + formula + ")");
  }

  @Test
  void aFunctionHasOneInstanceForEachSortHoweverItIsReached() {
    Term equation = new Expansion().expand(Term.of(read("(= (second true 1) (f (f 1)))")));
    assertThat(equation.child(0)).isSameAs(equation.child(1));
    assertThat(Walks.freeSymbols(List.of(Term.of(read("(f (= (f 1) (twice (as c Int))))")))))
        .extracting(symbol -> symbol.sort().toString())
        .containsExactlyInAnyOrder("(-> Bool Bool)", "(-> Int Int)", "Int");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(= 3 (+ (len (cons true (as nil (L Bool)))) (len (cons 1 (cons 2 (as nil (L Int)))))))",
        "(= (first 5) 5)"
      })
  void instancesKeepTheMeaningAndReadBack(String text) {
    BooleanFormula formula = read(text);
    assertThat(Evaluator.ground(Term.of(formula))).contains(BooleanValue.TRUE);
    assertThat(FORMULAS.parse(FORMULAS.dumpFormula(formula).toString())).isEqualTo(formula);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      (assert (forall ((x A)) (= (f x) x)))             | sort parameter A
      (define-fun p () Bool (forall ((x A)) (= x x)))   | sort parameter A
      (assert (= c c))                                  | ambiguous
      """)
  void whatHasNoSingleInstanceIsRefused(String command, String reason) {
    assertThatThrownBy(() -> FORMULAS.parse(DEFINITIONS + command))
        .isInstanceOf(ParseException.class)
        .hasMessageContaining(reason);
  }
}
