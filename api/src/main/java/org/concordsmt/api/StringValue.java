package org.concordsmt.api;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A string of code points from 0 to 0x2FFFF. Unlike in Java, two surrogates stay two characters.
 */
public final class StringValue implements Value {
  /** The greatest code point of SMT-LIB. */
  public static final int MAX_CODE_POINT = 0x2FFFF;

  private final int[] codePoints;

  private StringValue(int[] codePoints) {
    for (int codePoint : codePoints) {
      if (codePoint < 0 || codePoint > MAX_CODE_POINT) {
        throw new InvalidArgumentException(
            String.format(
                "code point U+%X is outside SMT-LIB's range, which ends at U+2FFFF", codePoint));
      }
    }
    this.codePoints = codePoints;
  }

  /**
   * Returns the code points of a Java string. No escape sequence is interpreted.
   *
   * @throws InvalidArgumentException if the text has a code point above U+2FFFF
   */
  public static StringValue of(String text) {
    return new StringValue(text.codePoints().toArray());
  }

  /**
   * Returns the string of exactly these code points.
   *
   * @throws InvalidArgumentException if one is negative or above U+2FFFF
   */
  public static StringValue ofCodePoints(int... codePoints) {
    return new StringValue(codePoints.clone());
  }

  /** Returns a copy of the code points. */
  public int[] codePoints() {
    return codePoints.clone();
  }

  /** Returns the number of code points. */
  public int length() {
    return codePoints.length;
  }

  /**
   * Returns the Java string, in which a high and a low surrogate in a row read as one character.
   */
  public String text() {
    return new String(codePoints, 0, codePoints.length);
  }

  @Override
  public Sort<StringFormula> sort() {
    return Sort.STRING;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StringValue that && Arrays.equals(codePoints, that.codePoints);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(codePoints);
  }

  @Override
  public String toString() {
    return text();
  }
}
