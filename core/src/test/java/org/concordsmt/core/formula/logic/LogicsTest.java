package org.concordsmt.core.formula.logic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.core.formula.term.Term;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogicsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      QF_UF     | p
      QF_IDL    | (< (- x y) 3)
      QF_LIA    | (< (+ x (* 2 y)) 3)
      QF_NIA    | (< (* x y) 3)
      QF_NIA    | (= (div x y) 3)
      QF_LIRA   | (< (to_real x) 0.5)
      QF_UFLIA  | (= (f x) y)
      QF_ABV    | (= (select a b) b)
      QF_SLIA   | (= (str.len "a") x)
      LIA       | (exists ((z Int)) (< x z y))
      ALL       | (= (ubv_to_int b) x)
      """)
  void namesTheSmallestLogic(String logic, String assertion) {
    Formula formula =
        FormulaManager.create()
            .parse(
                """
        (declare-const p Bool) (declare-const x Int) (declare-const y Int) (declare-fun f (Int) Int)
        (declare-const b (_ BitVec 4)) (declare-const a (Array (_ BitVec 4) (_ BitVec 4)))
        """
                    + "(assert "
                    + assertion
                    + ")");
    assertThat(Logics.smallest(List.of(Term.of(formula)))).isEqualTo(logic);
  }
}
