package org.concordsmt.core.formula.rewrite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.core.formula.term.Term;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KnownValuesTest {
  private static BooleanFormula read(String text) {
    return FormulaManager.create()
        .parse(
            "(declare-const x Int)(declare-const p Bool)(declare-const q Bool)(assert "
                + text
                + ")");
  }

  @ParameterizedTest
  @CsvSource({
    "(and (= x 3) (not p)), (or p q (> x 0)), (or false q (> 3 0))",
    "(or (= x 3) p), (and p (> x 0)), (and p (> x 0))",
    "(and p (pto x 1)), (or p q), (or p q)"
  })
  void onlyWhatHoldsOutrightIsPutIn(String assertion, String formula, String expected) {
    assertThat(KnownValues.substitute(List.of(Term.of(read(assertion))), read(formula)))
        .isEqualTo(read(expected));
  }
}
