package org.concordsmt.core.proof.kernel;

import static org.concordsmt.core.proof.kernel.Clauses.FALSE;
import static org.concordsmt.core.proof.kernel.Clauses.TRUE;
import static org.concordsmt.core.proof.kernel.Words.concat;
import static org.concordsmt.core.proof.kernel.Words.constant;
import static org.concordsmt.core.proof.kernel.Words.not;
import static org.concordsmt.core.proof.kernel.Words.resize;
import static org.concordsmt.core.proof.kernel.Words.signExtend;
import static org.concordsmt.core.proof.kernel.Words.slice;
import static org.concordsmt.core.proof.kernel.Words.top;
import static org.concordsmt.core.proof.kernel.Words.zero;

import java.math.BigInteger;
import org.concordsmt.api.FloatingPointValue;
import org.concordsmt.api.RoundingMode;
import org.concordsmt.api.Sort;

/** Arithmetic on floats that are taken apart, and the one rounding that puts a result together. */
final class FloatArithmetic {
  /**
   * A number that is {@code significand * 2^exponent}, unless it is infinite or NaN. Where that is
   * not exact, the lowest bit is set, and there are two bits more than the format keeps.
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Parts(int nan, int infinite, int sign, int[] significand, int[] exponent) {
    Parts with(int[] otherSignificand, int[] otherExponent) {
      return new Parts(nan, infinite, sign, otherSignificand, otherExponent);
    }

    Parts withSign(int other) {
      return new Parts(nan, infinite, other, significand, exponent);
    }
  }

  private final Words words;
  private final Gates gates;
  private final int[] mode;
  private final int exponentWidth;

  /** Takes the rounding mode's ordinal, and a width at which no exponent overflows. */
  FloatArithmetic(Words words, int[] mode, int exponentWidth) {
    this.words = words;
    this.gates = words.gates;
    this.mode = mode;
    this.exponentWidth = exponentWidth;
  }

  private static long bias(Sort<?> format) {
    return (1L << (format.exponentWidth() - 1)) - 1;
  }

  Parts unpack(int[] bits, Sort<?> format) {
    int[] fraction = slice(bits, 0, format.significandWidth() - 1);
    int[] field = slice(bits, fraction.length, bits.length - 1);
    int special = gates.and(field);
    int hidden = gates.or(field);
    // A subnormal number has the exponent of the least normal one.
    int[] biased = resize(field, exponentWidth);
    biased[0] = gates.or(biased[0], -hidden);
    return new Parts(
        gates.and(special, gates.or(fraction)),
        gates.and(special, -gates.or(fraction)),
        top(bits),
        concat(fraction, hidden),
        words.add(biased, -bias(format) - fraction.length));
  }

  Parts ofInteger(int sign, int[] magnitude) {
    return new Parts(FALSE, FALSE, sign, magnitude, zero(exponentWidth));
  }

  int isZero(Parts number) {
    return -gates.or(number.significand());
  }

  /** Shifts the significand until its top bit is set, unless it is zero. */
  private Parts normalize(Parts number) {
    int[] bits = number.significand();
    int[] count = zero(exponentWidth);
    for (int distance = Integer.highestOneBit(bits.length - 1); distance > 0; distance /= 2) {
      int empty = -gates.or(slice(bits, bits.length - distance, bits.length));
      bits = words.ite(empty, resize(concat(zero(distance), bits), bits.length), bits);
      count[Integer.numberOfTrailingZeros(distance)] = empty;
    }
    return number.with(bits, words.subtract(number.exponent(), count));
  }

  private Parts withLowBits(Parts number, int... low) {
    return number.with(
        concat(low, number.significand()), words.add(number.exponent(), -low.length));
  }

  private int isMode(RoundingMode wanted) {
    return words.equal(mode, constant(mode.length, wanted.ordinal()));
  }

  /** Takes a magnitude whose lowest two bits are to be dropped. */
  private int roundsUp(int sign, int... bits) {
    int inexact = gates.or(bits[0], bits[1]);
    return gates.or(
        gates.and(isMode(RoundingMode.NEAREST_TIES_TO_EVEN), bits[1], gates.or(bits[0], bits[2])),
        gates.and(isMode(RoundingMode.NEAREST_TIES_AWAY), bits[1]),
        gates.and(isMode(RoundingMode.TOWARD_POSITIVE), -sign, inexact),
        gates.and(isMode(RoundingMode.TOWARD_NEGATIVE), sign, inexact));
  }

  /**
   * Drops two bits, and so many more as a negative exponent says, and returns the rounded rest with
   * one more bit on top.
   */
  private int[] roundedShift(int sign, int[] bits, int[] exponent) {
    int[] shifted =
        words.shiftRightSticky(
            bits, words.ite(top(exponent), words.negateIf(TRUE, exponent), zero(exponentWidth)));
    return words.sum(
        slice(shifted, 2, bits.length), zero(bits.length - 2), roundsUp(sign, shifted));
  }

  int[] round(Parts exact, Sort<?> format) {
    int precision = format.significandWidth();
    Parts number =
        withLowBits(
            normalize(exact), zero(Math.max(0, precision + 2 - exact.significand().length)));
    int[] bits = number.significand();
    int dropped = bits.length - precision - 1;
    int[] leading =
        concat(new int[] {gates.or(slice(bits, 0, dropped))}, slice(bits, dropped, bits.length));
    // This is one below the field of a normal number, to which the hidden bit and a carry add
    // themselves.
    int[] field = words.add(number.exponent(), bits.length - 2 + bias(format));
    int[] base = concat(zero(precision - 1), words.ite(top(field), zero(exponentWidth), field));
    int[] encoded =
        words.add(base, resize(roundedShift(number.sign(), leading, field), base.length));
    BigInteger infinity = FloatingPointValue.infinity(format, false).bits();
    int nonzero = -isZero(exact);
    int overflow = gates.and(nonzero, -words.less(encoded, constant(encoded.length, infinity)));
    int width = format.width() - 1;
    int[] finite =
        words.ite(
            overflow,
            constant(width, infinity.subtract(BigInteger.ONE)),
            words.ite(nonzero, resize(encoded, width), zero(width)));
    int infinite =
        gates.or(number.infinite(), gates.and(overflow, roundsUp(number.sign(), TRUE, TRUE, TRUE)));
    return words.ite(
        number.nan(),
        constant(format.width(), FloatingPointValue.nan(format).bits()),
        concat(words.ite(infinite, constant(width, infinity), finite), number.sign()));
  }

  /** Adds numbers of one width, each of which is normalised or has the least exponent. */
  Parts add(Parts a, Parts b) {
    int smaller =
        words.signedLess(
            concat(a.significand(), a.exponent()), concat(b.significand(), b.exponent()));
    int swap = gates.and(-isZero(b), gates.or(isZero(a), smaller));
    int[] exponent = words.ite(swap, b.exponent(), a.exponent());
    int[] distance = words.subtract(exponent, words.ite(swap, a.exponent(), b.exponent()));
    int[] large = concat(zero(3), words.ite(swap, b.significand(), a.significand()));
    int[] small =
        words.shiftRightSticky(
            concat(zero(3), words.ite(swap, a.significand(), b.significand())), distance);
    int opposite = gates.xor(a.sign(), b.sign());
    int[] sum = words.sum(large, words.ite(opposite, not(small), small), opposite);
    sum[large.length] = gates.and(top(sum), -opposite);
    int finiteSign =
        gates.ite(
            gates.and(opposite, -gates.or(sum)),
            isMode(RoundingMode.TOWARD_NEGATIVE),
            gates.ite(swap, b.sign(), a.sign()));
    return new Parts(
        gates.or(a.nan(), b.nan(), gates.and(a.infinite(), b.infinite(), opposite)),
        gates.or(a.infinite(), b.infinite()),
        gates.ite(a.infinite(), a.sign(), gates.ite(b.infinite(), b.sign(), finiteSign)),
        sum,
        words.add(exponent, -3));
  }

  Parts multiply(Parts a, Parts b) {
    int width = 2 * a.significand().length;
    return new Parts(
        gates.or(
            a.nan(),
            b.nan(),
            gates.and(a.infinite(), isZero(b)),
            gates.and(isZero(a), b.infinite())),
        gates.or(a.infinite(), b.infinite()),
        gates.xor(a.sign(), b.sign()),
        words.multiply(resize(a.significand(), width), resize(b.significand(), width)),
        words.add(a.exponent(), b.exponent()));
  }

  Parts multiplyAdd(Parts a, Parts b, Parts c) {
    return add(normalize(multiply(a, b)), withLowBits(normalize(c), zero(c.significand().length)));
  }

  Parts divide(Parts dividend, Parts divisor) {
    Parts a = normalize(dividend);
    Parts b = normalize(divisor);
    int precision = a.significand().length;
    Words.Division division =
        words.divide(
            concat(zero(precision + 2), a.significand()[0]),
            concat(slice(a.significand(), 1, precision), FALSE),
            b.significand());
    int[] quotient = concat(new int[] {gates.or(division.remainder())}, division.quotient());
    return new Parts(
        gates.or(
            a.nan(),
            b.nan(),
            gates.and(a.infinite(), b.infinite()),
            gates.and(isZero(dividend), isZero(divisor))),
        gates.or(a.infinite(), isZero(divisor)),
        gates.xor(a.sign(), b.sign()),
        words.ite(b.infinite(), zero(quotient.length), quotient),
        words.add(words.subtract(a.exponent(), b.exponent()), -precision - 3));
  }

  Parts squareRoot(Parts operand) {
    Parts a = normalize(operand);
    int extraPairs = (a.significand().length + 4) / 2;
    // An odd exponent gives one factor of two to the significand.
    int[] radicand =
        concat(
            zero(2 * extraPairs),
            words.ite(a.exponent()[0], concat(zero(1), a.significand()), a.significand()));
    radicand = resize(radicand, radicand.length + radicand.length % 2);
    int[] root = {};
    int[] remainder = {FALSE};
    for (int i = radicand.length; i > 0; i -= 2) {
      int[] next = concat(slice(radicand, i - 2, i), remainder);
      int[] difference =
          words.sum(next, not(resize(concat(constant(2, 1), root), next.length)), TRUE);
      root = concat(new int[] {top(difference)}, root);
      remainder =
          words.ite(root[0], resize(difference, root.length + 1), resize(next, root.length + 1));
    }
    int[] half = signExtend(slice(a.exponent(), 1, exponentWidth), exponentWidth);
    return withLowBits(
        new Parts(
            gates.or(a.nan(), gates.and(a.sign(), -isZero(operand))),
            a.infinite(),
            a.sign(),
            root,
            words.add(half, -extraPairs)),
        gates.or(remainder));
  }

  /** Returns the remainder of IEEE 754, for exponents that differ by less than a bound. */
  Parts remainder(Parts dividend, Parts divisor, int exponentRange) {
    Parts a = normalize(dividend);
    Parts b = withLowBits(normalize(divisor), FALSE);
    int[] distance = words.subtract(a.exponent(), b.exponent());
    Words.Division division =
        words.divide(
            words.shiftLeft(
                resize(a.significand(), a.significand().length + exponentRange), distance),
            b.significand());
    int[] rest = division.remainder();
    int[] complement = words.subtract(b.significand(), rest);
    // The quotient is rounded to the nearest integer, and to the even one on a tie.
    int up =
        gates.or(
            words.less(complement, rest),
            gates.and(words.equal(complement, rest), division.quotient()[0]));
    int unchanged = gates.or(b.infinite(), top(distance));
    return new Parts(
        gates.or(a.nan(), b.nan(), a.infinite(), isZero(divisor)),
        FALSE,
        gates.xor(a.sign(), gates.and(-unchanged, up)),
        words.ite(unchanged, a.significand(), words.ite(up, complement, rest)),
        words.ite(unchanged, a.exponent(), b.exponent()));
  }

  /** Returns the integer that a number rounds to, whose exponent is not negative. */
  Parts integer(Parts a) {
    return a.with(
        roundedShift(a.sign(), concat(zero(2), a.significand()), a.exponent()),
        words.ite(top(a.exponent()), zero(exponentWidth), a.exponent()));
  }
}
