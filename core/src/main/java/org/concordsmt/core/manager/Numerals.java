package org.concordsmt.core.manager;

import com.google.common.base.CharMatcher;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.concordsmt.api.FloatingPointValue;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.Rational;
import org.concordsmt.api.RoundingMode;
import org.concordsmt.api.Sort;

/** Reads the numbers that literals are made from, exactly. */
final class Numerals {
  /** The greatest power of ten in a decimal: a few characters could otherwise fill the heap. */
  private static final int MAX_SCALE = 100_000;

  private Numerals() {}

  static BigInteger integer(String digits, int radix) {
    try {
      return new BigInteger(ascii(digits), radix);
    } catch (NumberFormatException e) {
      throw new InvalidArgumentException("\"" + digits + "\" is no integer in base " + radix, e);
    }
  }

  static Rational rational(String text) {
    int slash = text.indexOf('/');
    try {
      return slash < 0
          ? rational(new BigDecimal(ascii(text)))
          : new Rational(
              new BigInteger(ascii(text).substring(0, slash)),
              new BigInteger(text.substring(slash + 1)));
    } catch (NumberFormatException e) {
      throw new InvalidArgumentException("\"" + text + "\" is no decimal or fraction", e);
    }
  }

  static Rational rational(BigDecimal value) {
    if (Math.abs((long) value.scale()) > MAX_SCALE) {
      throw new LimitExceededException(
          "the decimal exponent " + -(long) value.scale() + " is past the limit of " + MAX_SCALE);
    }
    return Rational.of(value);
  }

  /** Unlike {@link Double#toString}, this gives the same digits on every JDK. */
  static BigDecimal shortestDecimal(double value) {
    if (!Double.isFinite(value)) {
      throw new InvalidArgumentException(value + " is no real number");
    }
    BigDecimal exact = new BigDecimal(value);
    for (int digits = 1; ; digits++) {
      BigDecimal rounded = exact.round(new MathContext(digits));
      if (rounded.doubleValue() == value) {
        return rounded;
      }
    }
  }

  static FloatingPointValue floatingPoint(Sort<?> format, String text, RoundingMode mode) {
    return switch (text) {
      case "NaN" -> FloatingPointValue.nan(format);
      case "Infinity", "+Infinity", "-Infinity" ->
          FloatingPointValue.infinity(format, text.startsWith("-"));
      default -> {
        Rational exact = rational(text);
        yield exact.signum() == 0
            ? FloatingPointValue.zero(format, text.startsWith("-"))
            : FloatingPointValue.round(format, mode, exact);
      }
    };
  }

  /** The JDK would take the digits of any script. */
  private static String ascii(String text) {
    if (!CharMatcher.ascii().matchesAllOf(text)) {
      throw new NumberFormatException("not ASCII");
    }
    return text;
  }
}
