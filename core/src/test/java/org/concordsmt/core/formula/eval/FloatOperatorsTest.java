package org.concordsmt.core.formula.eval;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.FloatingPointValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.RoundingMode;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Value;
import org.concordsmt.api.internal.Domains;
import org.concordsmt.core.formula.term.Terms;
import org.junit.jupiter.api.Test;

class FloatOperatorsTest {
  private static final RoundingMode NEAREST = RoundingMode.NEAREST_TIES_TO_EVEN;

  private static Value apply(Op op, Value... operands) {
    return Evaluator.ground(Terms.apply(op, Stream.of(operands).map(Terms::literal).toList()))
        .orElseThrow();
  }

  private static FloatingPointValue ieee(double number) {
    return FloatingPointValue.of(number);
  }

  private static FloatingPointValue ieee(float number) {
    return FloatingPointValue.of(number);
  }

  @Provide
  Arbitrary<Double> doubles() {
    return Arbitraries.oneOf(
        Arbitraries.longs().map(Double::longBitsToDouble),
        Arbitraries.integers().map(bits -> (double) Float.intBitsToFloat(bits)),
        Arbitraries.integers().between(-40, 40).map(quarters -> quarters / 4.0),
        Arbitraries.of(
            0.0,
            -0.0,
            Double.NaN,
            Double.POSITIVE_INFINITY,
            Double.NEGATIVE_INFINITY,
            Double.MAX_VALUE,
            Double.MIN_VALUE,
            -Double.MIN_NORMAL,
            Math.PI,
            0.1));
  }

  @Property(seed = "1", tries = 2000)
  void agreesWithDouble(
      @ForAll("doubles") double a, @ForAll("doubles") double b, @ForAll("doubles") double c) {
    assertThat(apply(Op.FP_ADD, NEAREST, ieee(a), ieee(b))).isEqualTo(ieee(a + b));
    assertThat(apply(Op.FP_SUB, NEAREST, ieee(a), ieee(b))).isEqualTo(ieee(a - b));
    assertThat(apply(Op.FP_MUL, NEAREST, ieee(a), ieee(b))).isEqualTo(ieee(a * b));
    assertThat(apply(Op.FP_DIV, NEAREST, ieee(a), ieee(b))).isEqualTo(ieee(a / b));
    assertThat(apply(Op.FP_FMA, NEAREST, ieee(a), ieee(b), ieee(c)))
        .isEqualTo(ieee(Math.fma(a, b, c)));
    assertThat(apply(Op.FP_SQRT, NEAREST, ieee(a))).isEqualTo(ieee(Math.sqrt(a)));
    assertThat(apply(Op.FP_REM, ieee(a), ieee(b))).isEqualTo(ieee(StrictMath.IEEEremainder(a, b)));
    assertThat(apply(Op.FP_ROUND_TO_INTEGRAL, NEAREST, ieee(a))).isEqualTo(ieee(Math.rint(a)));
    assertThat(apply(Op.FP_ROUND_TO_INTEGRAL, RoundingMode.TOWARD_POSITIVE, ieee(a)))
        .isEqualTo(ieee(Math.ceil(a)));
    assertThat(apply(Op.FP_ROUND_TO_INTEGRAL, RoundingMode.TOWARD_NEGATIVE, ieee(a)))
        .isEqualTo(ieee(Math.floor(a)));
    assertThat(apply(Op.FP_LT, ieee(a), ieee(b))).isEqualTo(BooleanValue.of(a < b));
    assertThat(apply(Op.FP_GE, ieee(a), ieee(b))).isEqualTo(BooleanValue.of(a >= b));
    assertThat(ieee(a).convert(Sort.FLOAT32, NEAREST)).isEqualTo(ieee((float) a));
  }

  @Property(seed = "2", tries = 1000)
  void agreesWithFloat(@ForAll("doubles") double wideA, @ForAll("doubles") double wideB) {
    float a = (float) wideA;
    float b = (float) wideB;
    assertThat(apply(Op.FP_ADD, NEAREST, ieee(a), ieee(b))).isEqualTo(ieee(a + b));
    assertThat(apply(Op.FP_MUL, NEAREST, ieee(a), ieee(b))).isEqualTo(ieee(a * b));
    assertThat(apply(Op.FP_DIV, NEAREST, ieee(a), ieee(b))).isEqualTo(ieee(a / b));
    assertThat(apply(Op.FP_FMA, NEAREST, ieee(a), ieee(b), ieee(a)))
        .isEqualTo(ieee(Math.fma(a, b, a)));
  }

  @Test
  void directedSumsOfASmallFormatAreTheNeighboursOfTheExactOne() {
    List<FloatingPointValue> numbers =
        Domains.FIXED.values(Sort.floatingPoint(4, 2)).stream()
            .map(FloatingPointValue.class::cast)
            .filter(number -> !number.isNaN())
            .toList();
    TreeSet<Double> grid =
        numbers.stream()
            .map(number -> number.doubleValue() + 0.0)
            .collect(Collectors.toCollection(TreeSet::new));
    for (List<FloatingPointValue> pair : Lists.cartesianProduct(numbers, numbers)) {
      double exact = pair.get(0).doubleValue() + pair.get(1).doubleValue() + 0.0;
      Function<RoundingMode, Double> sum =
          mode -> FloatArithmetic.add(mode, pair.get(0), pair.get(1)).doubleValue() + 0.0;
      if (!Double.isNaN(exact)) {
        assertThat(sum.apply(RoundingMode.TOWARD_NEGATIVE)).isEqualTo(grid.floor(exact));
        assertThat(sum.apply(RoundingMode.TOWARD_POSITIVE)).isEqualTo(grid.ceiling(exact));
        assertThat(sum.apply(RoundingMode.TOWARD_ZERO))
            .isEqualTo(exact < 0 ? grid.ceiling(exact) : grid.floor(exact));
      }
    }
  }

  @Test
  void theWidestExponentCostsNothing() {
    Sort<?> format = Sort.floatingPoint(62, 4);
    FloatingPointValue huge =
        FloatingPointValue.round(format, NEAREST, BigInteger.ONE, BigInteger.ONE, 1L << 60);
    FloatingPointValue three = FloatingPointValue.round(format, NEAREST, Rational.of(3, 1));
    assertThat(apply(Op.FP_ADD, NEAREST, huge, three)).isEqualTo(huge);
    assertThat(apply(Op.FP_ADD, RoundingMode.TOWARD_POSITIVE, huge, three))
        .isEqualTo(new FloatingPointValue(format, huge.bits().add(BigInteger.ONE)));
    assertThat(apply(Op.FP_MUL, NEAREST, huge, huge))
        .isEqualTo(FloatingPointValue.infinity(format, false));
    assertThat(apply(Op.FP_REM, huge, three)).hasToString("1.0");
  }
}
