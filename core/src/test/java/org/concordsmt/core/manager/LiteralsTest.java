package org.concordsmt.core.manager;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import org.concordsmt.api.BitvectorFormulaManager;
import org.concordsmt.api.BooleanFormulaManager;
import org.concordsmt.api.FloatingPointFormulaManager;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.IntegerFormulaManager;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.RealFormulaManager;
import org.concordsmt.api.RoundingMode;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.StringFormulaManager;
import org.concordsmt.core.formula.eval.Evaluator;
import org.concordsmt.core.formula.term.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class LiteralsTest {
  private final FormulaManager formulas = FormulaManager.create();
  private final BooleanFormulaManager booleans = formulas.getBooleanFormulaManager();
  private final IntegerFormulaManager ints = formulas.getIntegerFormulaManager();
  private final RealFormulaManager reals = formulas.getRealFormulaManager();
  private final BitvectorFormulaManager bv = formulas.getBitvectorFormulaManager();
  private final FloatingPointFormulaManager floats = formulas.getFloatingPointFormulaManager();
  private final StringFormulaManager strings = formulas.getStringFormulaManager();

  @Test
  void bitvectorsTakeSignedAndUnsignedValuesThatFit() {
    assertThat(bv.makeBitvector(5, -3))
        .isSameAs(bv.makeBitvector(5, "11101", 2))
        .isSameAs(bv.makeBitvector(5, "1D", 16));
    assertThat(bv.makeBitvector(70, -1))
        .isSameAs(bv.makeBitvector(70, "1".repeat(70), 2))
        .isSameAs(bv.makeOnes(70));
    assertThat(bv.makeMinSigned(5)).isSameAs(bv.makeBitvector(5, -16));
    assertThat(bv.makeMaxSigned(5)).isSameAs(bv.makeBitvector(5, 15));
    assertThat(bv.makeMaxSigned(1)).isSameAs(bv.makeZero(1));
    for (long outside : new long[] {32, -17}) {
      assertThatThrownBy(() -> bv.makeBitvector(5, outside))
          .isInstanceOf(InvalidArgumentException.class)
          .hasMessageContaining(outside + " is out of range for 5 bits");
    }
    assertThatThrownBy(() -> bv.makeMinSigned(0)).isInstanceOf(SolverException.class);
  }

  @ParameterizedTest
  @ValueSource(ints = {63, 64, 65, 128})
  void signedConversionIsExact(int width) {
    assertThat(Evaluator.ground(Term.of(bv.toSignedInteger(bv.makeMinSigned(width)))))
        .contains(new IntegerValue(BigInteger.ONE.shiftLeft(width - 1).negate()));
  }

  @Test
  void realsAreExact() {
    assertThat(reals.divide(ints.makeNumber(3), reals.makeNumber(4)))
        .isSameAs(reals.makeNumber("3/4"))
        .isSameAs(reals.makeNumber("75e-2"));
    assertThat(reals.makeNumber(0.1)).isSameAs(reals.makeNumber(1, 10));
    assertThat(reals.makeNumber(Double.parseDouble("2e23"))).isSameAs(reals.makeNumber("2e23"));
    assertThatThrownBy(() -> reals.makeNumber(Double.NaN))
        .isInstanceOf(InvalidArgumentException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1/0", "1/", "0x10", "1 ", "٣", "1e999999999"})
  void malformedNumbersAreRefused(String text) {
    assertThatThrownBy(() -> reals.makeNumber(text)).isInstanceOf(SolverException.class);
    assertThatThrownBy(() -> ints.makeNumber(text))
        .isInstanceOf(InvalidArgumentException.class)
        .hasMessageContaining(text);
  }

  @Test
  void floatsAreRoundedOnceAndKeepTheSignOfZero() {
    assertThat(floats.makeNumber(Sort.FLOAT32, "1/3")).isSameAs(floats.makeNumber(1f / 3));
    assertThat(floats.makeNumber(Sort.FLOAT32, "1/3", RoundingMode.TOWARD_ZERO))
        .isSameAs(floats.makeNumber(Math.nextDown(1f / 3)));
    // Through a double, this would first become a tie, and then 1.
    assertThat(floats.makeNumber(Sort.FLOAT32, "1.00000005960464477539062500001"))
        .isSameAs(floats.makeNumber(Math.nextUp(1f)));
    assertThat(floats.makeNumber(Sort.FLOAT32, "-0"))
        .isSameAs(floats.makeNumber(-0f))
        .isSameAs(floats.makeMinusZero(Sort.FLOAT32))
        .isNotSameAs(floats.makePlusZero(Sort.FLOAT32));
    assertThat(floats.makeNumber(Sort.FLOAT32, "-1e-99")).isSameAs(floats.makeNumber(-0f));
    assertThat(floats.makeNumber(Sort.FLOAT64, "-Infinity"))
        .isSameAs(floats.makeMinusInfinity(Sort.FLOAT64));
    assertThat(floats.makeNumber(Sort.FLOAT64, "NaN")).isSameAs(floats.makeNumber(Double.NaN));
  }

  @Test
  void stringsAreCodePointsWithoutEscapes() {
    assertThat(Evaluator.ground(Term.of(strings.makeString(Character.toString(0x1D11E)).length())))
        .contains(IntegerValue.of(1));
    assertThat(Evaluator.ground(Term.of(strings.makeString("\\" + "u{e9}").length())))
        .contains(IntegerValue.of(6));
  }

  @Test
  void fewOperandsGiveTheNeutralResult() {
    IntegerFormula x = ints.makeVariable("x");
    assertThat(
            List.of(
                booleans.and(),
                ints.distinct(List.of()),
                booleans.allDifferent(x),
                booleans.atMost(0, List.of())))
        .containsOnly(booleans.makeTrue());
    assertThat(List.of(booleans.or(), booleans.exactlyOne(), booleans.atLeast(1, List.of())))
        .containsOnly(booleans.makeFalse());
    assertThat(ints.sum(List.of())).isSameAs(ints.makeNumber(0));
    assertThat(ints.sum(List.of(x))).isSameAs(x);
    assertThat(reals.sum(List.of())).isSameAs(reals.makeNumber(0));
    assertThat(reals.sum(List.of(x))).isSameAs(x.toReal());
    assertThat(bv.sum(4, List.of())).isSameAs(bv.makeZero(4));
    assertThat(strings.concat()).isSameAs(strings.makeString(""));
    assertThatThrownBy(() -> ints.min(List.of())).hasMessageContaining("at least one operand");
  }
}
