package org.concordsmt.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ValuesTest {
  private static final Value ONE = IntegerValue.of(1);
  private static final Value TWO = IntegerValue.of(2);

  private static List<BigInteger> polynomial(long... coefficients) {
    return LongStream.of(coefficients).mapToObj(BigInteger::valueOf).toList();
  }

  @Test
  void arraysDropEntriesThatEqualTheDefaultAndOrderTheRest() {
    ArrayValue array =
        new ArrayValue(
            Sort.array(Sort.INTEGER, Sort.INTEGER),
            ONE,
            Map.of(IntegerValue.of(10), TWO, IntegerValue.of(5), ONE, IntegerValue.of(-3), TWO));
    assertThat(array).hasToString("[-3 -> 2, 10 -> 2, else -> 1]");
    assertThat(array.get(IntegerValue.of(5))).isEqualTo(ONE);
  }

  @Test
  void arraysOverAFiniteIndexHaveOneShape() {
    Sort<?> sort = Sort.array(Sort.bitvector(1), Sort.INTEGER);
    Value low = BitvectorValue.of(1, 0);
    Value high = BitvectorValue.of(1, 1);
    assertThat(
            List.of(
                new ArrayValue(sort, ONE, Map.of(high, TWO)),
                new ArrayValue(sort, TWO, Map.of(low, ONE)),
                new ArrayValue(sort, IntegerValue.of(0), Map.of(low, ONE, high, TWO))))
        .allSatisfy(
            array ->
                assertThat(array)
                    .hasToString("[#b1 -> 2, else -> 1]")
                    .isEqualTo(new ArrayValue(sort, ONE, Map.of(high, TWO))));
  }

  @Test
  void collectionsIgnoreOrderAndEmptyCounts() {
    assertThat(new SetValue(Sort.set(Sort.INTEGER), List.of(TWO, ONE, TWO)))
        .hasToString("{1, 2}")
        .isEqualTo(new SetValue(Sort.set(Sort.INTEGER), List.of(ONE, TWO)));
    assertThat(
            new BagValue(Sort.bag(Sort.INTEGER), Map.of(ONE, BigInteger.ZERO, TWO, BigInteger.TEN)))
        .hasToString("{2: 10}");
  }

  @Test
  void partsOfTheWrongSortAreRefused() {
    assertThatThrownBy(() -> new SequenceValue(Sort.sequence(Sort.BOOLEAN), List.of(ONE)))
        .isInstanceOf(SortMismatchException.class)
        .hasMessageContainingAll("Bool", "Int");
    assertThatThrownBy(() -> new DatatypeValue(Sort.tuple(List.of(Sort.INTEGER)), 0, List.of()))
        .isInstanceOf(InvalidArgumentException.class);
  }

  @Test
  void fractionsAreRoundedOnce() {
    Rational third = Rational.of(1, 3);
    assertThat(
            FloatingPointValue.round(Sort.FLOAT32, RoundingMode.NEAREST_TIES_TO_EVEN, third)
                .floatValue())
        .isEqualTo(1f / 3);
    assertThat(FloatingPointValue.round(Sort.FLOAT32, RoundingMode.TOWARD_ZERO, third).floatValue())
        .isEqualTo(Math.nextDown(1f / 3));
    Rational justAboveATie = Rational.of((1L << 60) + (1L << 36) + 1, 1L << 60);
    assertThat(
            FloatingPointValue.round(Sort.FLOAT32, RoundingMode.NEAREST_TIES_TO_EVEN, justAboveATie)
                .floatValue())
        .isEqualTo(Math.nextUp(1f));
  }

  @Test
  void floatsKeepTheSignOfZeroAndHaveOneNan() {
    assertThat(FloatingPointValue.of(-0.0))
        .isEqualTo(FloatingPointValue.zero(Sort.FLOAT64, true))
        .isNotEqualTo(FloatingPointValue.of(0.0));
    assertThat(FloatingPointValue.of(Float.intBitsToFloat(0xFF800001)))
        .isEqualTo(FloatingPointValue.nan(Sort.FLOAT32));
    assertThat(FloatingPointValue.of(-0.75).toRational()).contains(Rational.of(-3, 4));
  }

  @Test
  void rootsAreCountedOnceAndRationalOnesAreFractions() {
    // (2x - 1)(x^2 - 2)^2
    List<BigInteger> polynomial = polynomial(-4, 8, 4, -8, -1, 2);
    assertThat(AlgebraicValue.root(polynomial, 2)).isEqualTo(Rational.of(1, 2));
    assertThat(AlgebraicValue.root(polynomial, 1).doubleValue()).isEqualTo(-Math.sqrt(2));
    assertThat(
            AlgebraicValue.between(polynomial, Rational.of(1, 2), Rational.of(2, 1))
                .toBigDecimal(new MathContext(21)))
        .hasToString("1.41421356237309504880");
    assertThatThrownBy(() -> AlgebraicValue.root(polynomial, 4))
        .isInstanceOf(InvalidArgumentException.class)
        .hasMessageContaining("3 real root");
  }

  @Test
  void approximationsKeepTheirTolerance() {
    Rational near = new AlgebraicValue(polynomial(-2, 0, 1), 2).approximate(Rational.of(1, 1000));
    assertThat(near.doubleValue()).isBetween(1.4132, 1.4153);
  }
}
