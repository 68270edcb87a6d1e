package org.concordsmt.testsuite.fuzz.generate;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.FiniteFieldValue;
import org.concordsmt.api.FloatingPointValue;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Rational;
import org.concordsmt.api.RoundingMode;
import org.concordsmt.api.Sort;
import org.concordsmt.api.StringValue;
import org.concordsmt.api.Value;

/** Random values of the sorts that have literals, most of them at some boundary. */
final class BoundaryValues {
  private static final List<Integer> CHARACTERS =
      List.of(
          (int) 'a',
          (int) 'a',
          (int) 'b',
          (int) 'A',
          (int) '0',
          (int) '9',
          (int) '-',
          (int) '"',
          (int) '\\',
          0,
          0xFF,
          0x100,
          0xD800,
          StringValue.MAX_CODE_POINT);

  private BoundaryValues() {}

  static Optional<Value> of(Sort<?> sort, Dice dice) {
    return Optional.ofNullable(
        switch (sort.kind()) {
          case BOOLEAN -> BooleanValue.of(dice.oneIn(2));
          case INTEGER -> new IntegerValue(integer(dice));
          case REAL ->
              new Rational(
                  integer(dice), BigInteger.valueOf(dice.pick(List.of(1, 1, 1, 2, 3, 10))));
          case BITVECTOR -> BitvectorValue.wrapping(sort.width(), pattern(sort.width(), dice));
          case FLOATING_POINT -> floatingPoint(sort, dice);
          case ROUNDING_MODE -> dice.pick(List.of(RoundingMode.values()));
          case STRING ->
              StringValue.ofCodePoints(
                  dice
                      .several(
                          0,
                          dice.oneIn(2) ? 1 : 4,
                          () ->
                              dice.<Integer>pick(
                                  dice.oneIn(3) ? CHARACTERS : CHARACTERS.subList(0, 5)))
                      .stream()
                      .mapToInt(c -> c)
                      .toArray());
          case FINITE_FIELD -> new FiniteFieldValue(sort, integer(dice));
          default -> null;
        });
  }

  private static BigInteger integer(Dice dice) {
    BigInteger near = BigInteger.valueOf(dice.between(-2, 3));
    if (!dice.oneIn(8)) {
      return near;
    }
    BigInteger power = BigInteger.ONE.shiftLeft(dice.pick(List.of(3, 7, 8, 16, 31, 32, 63, 64)));
    return near.add(dice.oneIn(3) ? power.negate() : power);
  }

  private static BigInteger pattern(int width, Dice dice) {
    BigInteger near = BigInteger.valueOf(dice.between(-1, 1));
    return switch (dice.below(6)) {
      case 0, 1 -> near;
      case 2 -> near.add(BigInteger.ONE.shiftLeft(width - 1));
      case 3 ->
          near.add(
              dice.oneIn(2)
                  ? BigInteger.valueOf(width)
                  : BigInteger.ONE.shiftLeft(dice.below(width)));
      default -> dice.bits(width);
    };
  }

  private static Value floatingPoint(Sort<?> sort, Dice dice) {
    if (dice.oneIn(4)) {
      return FloatingPointValue.round(
          sort, RoundingMode.NEAREST_TIES_TO_EVEN, Rational.of(dice.between(-7, 7), 2));
    }
    int fractionWidth = sort.significandWidth() - 1;
    BigInteger exponent =
        BitvectorValue.wrapping(sort.exponentWidth(), pattern(sort.exponentWidth(), dice))
            .unsigned();
    BigInteger fraction =
        dice.oneIn(3)
            ? BigInteger.ZERO
            : BitvectorValue.wrapping(fractionWidth, pattern(fractionWidth, dice)).unsigned();
    FloatingPointValue number =
        new FloatingPointValue(sort, exponent.shiftLeft(fractionWidth).or(fraction));
    return dice.oneIn(2) ? number.negate() : number;
  }
}
