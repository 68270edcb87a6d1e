package org.concordsmt.core.solving.lowering;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.RoundingMode;
import org.concordsmt.api.Sort;
import org.concordsmt.api.internal.Domains;
import org.concordsmt.core.formula.eval.Evaluator;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds each rule against the evaluator, on every operand of a small format. */
class FloatRulesTest {
  private static final List<Term> MODES =
      Arrays.stream(RoundingMode.values()).map(Terms::literal).toList();

  private static List<Term> all(Sort<?> sort) {
    return Domains.FIXED.values(sort).stream().map(Terms::literal).toList();
  }

  /** Where the operator's result is unspecified, that of the rule must be open too. */
  private static void holds(Op op, List<Integer> indices, List<List<Term>> operands) {
    List<Term> variables = new ArrayList<>();
    operands
        .get(0)
        .forEach(one -> variables.add(Terms.variable(one.sort(), "v" + variables.size())));
    Term term = Terms.apply(op, indices, null, variables);
    Term rewritten = FloatRules.rewrite(term);
    assertThat(rewritten).isNotNull().isNotSameAs(term);
    for (List<Term> values : operands) {
      Substitution at = Substitution.of(variables, values);
      assertThat(Evaluator.ground(at.apply(rewritten)))
          .as("%s of %s", op, values)
          .isEqualTo(Evaluator.ground(at.apply(term)));
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 2", "2, 5", "3, 4", "3, 5", "5, 2"})
  void aWiderFormatRoundsToTheSameWholeNumberAndSquareRoot(int exponent, int significand) {
    List<Term> numbers = all(Sort.floatingPoint(exponent, significand));
    holds(Op.FP_ROUND_TO_INTEGRAL, List.of(), Lists.cartesianProduct(MODES, numbers));
    holds(Op.FP_SQRT, List.of(), Lists.cartesianProduct(MODES, numbers));
  }

  @ParameterizedTest
  @EnumSource(names = {"FP_ADD", "FP_SUB", "FP_MUL", "FP_DIV"})
  void roundingTwiceComesToTheSameAsOnce(Op op) {
    List<Term> numbers = all(Sort.floatingPoint(2, 3));
    holds(op, List.of(), Lists.cartesianProduct(MODES, numbers, numbers));
  }

  @Test
  void aRemainderIsTheSameInAWiderFormat() {
    List<Term> numbers = all(Sort.floatingPoint(3, 3));
    holds(Op.FP_REM, List.of(), Lists.cartesianProduct(numbers, numbers));
  }

  @Test
  void aFusedSumIsRoundedOnce() {
    List<Term> few = all(Sort.floatingPoint(2, 2));
    holds(Op.FP_FMA, List.of(), Lists.cartesianProduct(MODES, few, few, few));
    // Only with a longer exponent is the sum inexact in the wide format.
    List<Term> many = all(Sort.floatingPoint(4, 3));
    List<List<Term>> every = Lists.cartesianProduct(MODES, many, many, many);
    holds(
        Op.FP_FMA,
        List.of(),
        new Random(1).ints(4000, 0, every.size()).mapToObj(every::get).toList());
  }

  @ParameterizedTest
  @CsvSource({"4, 4, 3, 4", "3, 5, 3, 4", "4, 3, 2, 5", "3, 5, 5, 3"})
  void aFloatIsNarrowedByWayOfAWiderOne(
      int exponent, int significand, int newExponent, int newSignificand) {
    holds(
        Op.FP_FROM_FP,
        List.of(newExponent, newSignificand),
        Lists.cartesianProduct(MODES, all(Sort.floatingPoint(exponent, significand))));
  }

  @ParameterizedTest
  @CsvSource({"1, 5, 11", "1, 2, 2", "4, 3, 5", "5, 4, 4", "7, 2, 3"})
  void aBitvectorIsConvertedExactlyAndThenRounded(int width, int exponent, int significand) {
    List<List<Term>> operands = Lists.cartesianProduct(MODES, all(Sort.bitvector(width)));
    holds(Op.FP_FROM_SBV, List.of(exponent, significand), operands);
    holds(Op.FP_FROM_UBV, List.of(exponent, significand), operands);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 6})
  void aSignedConversionIsAnUnsignedOneOfTheMagnitude(int width) {
    holds(
        Op.FP_TO_SBV, List.of(width), Lists.cartesianProduct(MODES, all(Sort.floatingPoint(3, 4))));
  }

  /** Steps of a quarter of the least number meet every float, every tie and every gap between. */
  @ParameterizedTest
  @CsvSource({"2, 2, 8, 6", "2, 4, 32, 5", "3, 3, 64, 17"})
  void aRealIsRoundedDigitByDigit(int exponent, int significand, int stepsInOne, int limit) {
    List<Term> reals =
        IntStream.rangeClosed(-limit * stepsInOne, limit * stepsInOne)
            .filter(steps -> steps >= 0 || steps % 3 == 0)
            .mapToObj(steps -> Terms.literal(Rational.of(steps, stepsInOne)))
            .toList();
    holds(Op.FP_FROM_REAL, List.of(exponent, significand), Lists.cartesianProduct(MODES, reals));
  }
}
