package org.concordsmt.core.text.smtlib.syntax;

import java.util.stream.IntStream;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.StringValue;

/** The escapes of SMT-LIB's string literals. */
public final class StringLiterals {
  /** The most characters between the quotes of a string value. */
  private static final int LENGTH_LIMIT = 4_000_000;

  private static final int MAX_BRACED_DIGITS = 5;
  private static final int PLAIN_DIGITS = 4;

  private StringLiterals() {}

  /** Returns text between quotes, as commands and responses write it. */
  public static String quote(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }

  /** Returns the literal of a string value, in printable ASCII. */
  public static String encode(StringValue value) {
    StringBuilder text = new StringBuilder();
    for (int c : value.codePoints()) {
      if (c >= ' ' && c <= '~' && c != '\\') {
        text.append((char) c);
      } else {
        text.append("\\u{").append(Integer.toHexString(c)).append('}');
      }
    }
    return quote(text.toString());
  }

  /** Returns the value of the text between a literal's quotes. A broken escape is plain text. */
  public static StringValue decode(String text) {
    if (text.length() > LENGTH_LIMIT) {
      throw new LimitExceededException(
          "a string of " + text.length() + " characters is above the limit of " + LENGTH_LIMIT);
    }
    IntStream.Builder codePoints = IntStream.builder();
    int position = 0;
    while (position < text.length()) {
      int end = escapeEnd(text, position);
      if (end < 0) {
        int c = text.codePointAt(position);
        codePoints.add(c);
        position += Character.charCount(c);
      } else {
        int brace = text.charAt(end - 1) == '}' ? 1 : 0;
        codePoints.add(Integer.parseInt(text, position + 2 + brace, end - brace, 16));
        position = end;
      }
    }
    return StringValue.ofCodePoints(codePoints.build().toArray());
  }

  /** Returns where the escape that starts here ends, or -1 if none starts here. */
  private static int escapeEnd(String text, int start) {
    if (!text.startsWith("\\u", start)) {
      return -1;
    }
    boolean braced = text.startsWith("{", start + 2);
    int first = start + (braced ? 3 : 2);
    int end = first;
    int most = braced ? MAX_BRACED_DIGITS : PLAIN_DIGITS;
    while (end < text.length()
        && end - first < most
        && text.charAt(end) < 128
        && Character.digit(text.charAt(end), 16) >= 0) {
      end++;
    }
    if (!braced) {
      return end - first == PLAIN_DIGITS ? end : -1;
    }
    boolean legal =
        end > first
            && text.startsWith("}", end)
            && Integer.parseInt(text, first, end, 16) <= StringValue.MAX_CODE_POINT;
    return legal ? end + 1 : -1;
  }
}
