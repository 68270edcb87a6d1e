package org.concordsmt.core.proof.kernel;

import static org.concordsmt.core.proof.kernel.Clauses.FALSE;
import static org.concordsmt.core.proof.kernel.Clauses.TRUE;

import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/**
 * Circuits on words, which are arrays of literals with the lowest bit first, and are never changed.
 */
final class Words {
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Division(int[] quotient, int[] remainder) {}

  final Gates gates;

  Words(Gates gates) {
    this.gates = gates;
  }

  static int[] of(int width, IntUnaryOperator bit) {
    int[] word = new int[width];
    Arrays.setAll(word, bit);
    return word;
  }

  static int[] constant(int width, BigInteger value) {
    return of(width, i -> value.testBit(i) ? TRUE : FALSE);
  }

  static int[] constant(int width, long value) {
    return constant(width, BigInteger.valueOf(value));
  }

  static int[] zero(int width) {
    return of(width, i -> FALSE);
  }

  static int[] not(int[] word) {
    return of(word.length, i -> -word[i]);
  }

  static int[] concat(int[] low, int... high) {
    return Ints.concat(low, high);
  }

  static int[] slice(int[] word, int from, int to) {
    return Arrays.copyOfRange(word, from, to);
  }

  static int top(int[] word) {
    return word[word.length - 1];
  }

  /** Cuts a word, or extends it with zeros. */
  static int[] resize(int[] word, int width) {
    return of(width, i -> i < word.length ? word[i] : FALSE);
  }

  static int[] signExtend(int[] word, int width) {
    return of(width, i -> word[Math.min(i, word.length - 1)]);
  }

  /** Extends the shorter word with zeros. */
  static int[] bitwise(int[] a, int[] b, IntBinaryOperator gate) {
    return of(
        Math.max(a.length, b.length),
        i -> gate.applyAsInt(i < a.length ? a[i] : FALSE, i < b.length ? b[i] : FALSE));
  }

  int[] fresh(int width) {
    return of(width, i -> gates.fresh());
  }

  int[] ite(int condition, int[] then, int[] otherwise) {
    return bitwise(then, otherwise, (a, b) -> gates.ite(condition, a, b));
  }

  int equal(int[] a, int[] b) {
    return -gates.or(bitwise(a, b, gates::xor));
  }

  int less(int[] a, int[] b) {
    int less = FALSE;
    for (int i = 0; i < a.length; i++) {
      less = gates.majority(-a[i], b[i], less);
    }
    return less;
  }

  int signedLess(int[] a, int[] b) {
    int last = a.length - 1;
    return gates.majority(a[last], -b[last], less(slice(a, 0, last), slice(b, 0, last)));
  }

  /** Returns the sum of two words of one width and a carry, with one bit more. */
  int[] sum(int[] a, int[] b, int carryIn) {
    int[] sum = new int[a.length + 1];
    int carry = carryIn;
    for (int i = 0; i < a.length; i++) {
      sum[i] = gates.xor(gates.xor(a[i], b[i]), carry);
      carry = gates.majority(a[i], b[i], carry);
    }
    sum[a.length] = carry;
    return sum;
  }

  int[] add(int[] a, int[] b) {
    return resize(sum(a, b, FALSE), a.length);
  }

  int[] add(int[] a, long number) {
    return add(a, constant(a.length, number));
  }

  int[] subtract(int[] a, int[] b) {
    return resize(sum(a, not(b), TRUE), a.length);
  }

  int[] negateIf(int condition, int[] a) {
    int[] result = new int[a.length];
    int lower = FALSE;
    for (int i = 0; i < a.length; i++) {
      result[i] = gates.xor(a[i], gates.and(condition, lower));
      lower = gates.or(lower, a[i]);
    }
    return result;
  }

  int[] abs(int[] a) {
    return negateIf(top(a), a);
  }

  /**
   * Multiplies two words of one width. The operands are ordered, so that both orders give one
   * circuit.
   */
  int[] multiply(int[] a, int[] b) {
    int order = Long.compare(zeros(a), zeros(b));
    boolean swapped = (order != 0 ? order : Arrays.compare(a, b)) > 0;
    int[] addend = swapped ? b : a;
    int[] selector = swapped ? a : b;
    int[] product = zero(a.length);
    for (int row = 0; row < a.length; row++) {
      int shift = row;
      if (selector[row] != FALSE) {
        product =
            add(
                product,
                of(
                    a.length,
                    i -> i < shift ? FALSE : gates.and(selector[shift], addend[i - shift])));
      }
    }
    return product;
  }

  private static long zeros(int[] word) {
    return Arrays.stream(word).filter(bit -> bit == FALSE).count();
  }

  /**
   * Divides the number that has the bits {@code low} and above them {@code high}, which is below
   * the divisor and as wide. By zero, every bit of the quotient is set.
   */
  Division divide(int[] low, int[] high, int[] divisor) {
    int[] quotient = new int[low.length];
    int[] remainder = high;
    for (int i = low.length - 1; i >= 0; i--) {
      int[] next = concat(new int[] {low[i]}, remainder);
      int[] difference = sum(next, not(resize(divisor, next.length)), TRUE);
      quotient[i] = top(difference);
      remainder =
          ite(quotient[i], resize(difference, divisor.length), resize(next, divisor.length));
    }
    return new Division(quotient, remainder);
  }

  Division divide(int[] dividend, int[] divisor) {
    return divide(dividend, zero(divisor.length), divisor);
  }

  int[] shiftLeft(int[] word, int[] amount) {
    return reversed(shiftRight(reversed(word), amount, FALSE));
  }

  private static int[] reversed(int[] word) {
    return of(word.length, i -> word[word.length - 1 - i]);
  }

  int[] shiftRight(int[] word, int[] amount, int fill) {
    return shiftRight(word, amount, fill, false);
  }

  /** Shifts right, and sets the lowest bit if a set one falls out. */
  int[] shiftRightSticky(int[] word, int[] amount) {
    return shiftRight(word, amount, FALSE, true);
  }

  private int[] shiftRight(int[] word, int[] amount, int fill, boolean sticky) {
    int stages =
        Math.min(amount.length, Integer.SIZE - Integer.numberOfLeadingZeros(word.length - 1));
    int[] result = word;
    for (int stage = 0; stage <= stages; stage++) {
      int[] before = result;
      // Any of the higher bits shifts everything out.
      int distance = stage < stages ? 1 << stage : word.length;
      int condition =
          stage < stages ? amount[stage] : gates.or(slice(amount, stages, amount.length));
      int[] shifted =
          of(word.length, i -> i < word.length - distance ? before[i + distance] : fill);
      if (sticky) {
        shifted[0] = gates.or(concat(slice(before, 0, distance), shifted[0]));
      }
      result = ite(condition, shifted, before);
    }
    return result;
  }
}
