package org.concordsmt.core.text.smtlib.syntax;

import java.math.BigInteger;
import org.concordsmt.api.LimitExceededException;

/** Reads long numerals by halves, since the constructor of {@link BigInteger} is quadratic. */
public final class Digits {
  /** The most digits in a numeral or a decimal. */
  public static final int LIMIT = 100_000;

  private static final int DIRECT_DIGITS = 500;

  private Digits() {}

  /** Returns the value of digits, which may have a sign. The radix is ten or a power of two. */
  public static BigInteger parse(String digits, int radix) {
    if (radix == 10 && digits.length() > LIMIT) {
      throw new LimitExceededException(
          "a numeral of " + digits.length() + " digits is above the limit of " + LIMIT);
    }
    if (digits.length() <= DIRECT_DIGITS) {
      return new BigInteger(digits, radix);
    }
    if (digits.startsWith("-")) {
      return parse(digits.substring(1), radix).negate();
    }
    int low = digits.length() / 2;
    BigInteger high = parse(digits.substring(0, digits.length() - low), radix);
    BigInteger scaled =
        radix == 10
            ? high.multiply(BigInteger.TEN.pow(low))
            : high.shiftLeft(low * Integer.numberOfTrailingZeros(radix));
    return scaled.add(parse(digits.substring(digits.length() - low), radix));
  }
}
