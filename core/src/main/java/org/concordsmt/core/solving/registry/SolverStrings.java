package org.concordsmt.core.solving.registry;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import org.concordsmt.api.InvalidArgumentException;

/** Cuts solver strings apart, minding parentheses and double quotes. */
public final class SolverStrings {
  private static final int MAX_NESTING = 32;

  private SolverStrings() {}

  /**
   * Returns the solver strings of a list with commas.
   *
   * @throws InvalidArgumentException if one is empty, or a quote or parenthesis is not closed
   */
  public static List<String> split(String commaList) {
    return split(commaList, ',');
  }

  /**
   * Tells whether a string has the form {@code name@build}, where the build may hold any character.
   */
  static boolean namesABuild(String text) {
    int at = text.indexOf('@');
    return at > 0 && CharMatcher.anyOf(":+").matchesNoneOf(text.substring(0, at));
  }

  static List<String> split(String text, char separator) {
    List<String> parts = cut(text, separator);
    if (parts.contains("")) {
      throw malformed(
          text, "a solver is missing at place " + (parts.indexOf("") + 1) + " of the list");
    }
    return parts;
  }

  /** Cuts a text at the separators that nothing encloses. Parts may be empty. */
  static List<String> cut(String text, char separator) {
    List<String> parts = new ArrayList<>();
    int[] depths = depths(text);
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || (text.charAt(i) == separator && depths[i] == 0)) {
        parts.add(text.substring(start, i).strip());
        start = i + 1;
      }
    }
    return parts;
  }

  /** Returns where the parenthesis opens that ends the text, or -1 if none ends it. */
  static int lastGroup(String text) {
    int[] depths = depths(text);
    for (int i = text.length() - 1; i >= 0 && text.endsWith(")"); i--) {
      if (text.charAt(i) == '(' && depths[i] == 1) {
        return i;
      }
    }
    return -1;
  }

  /** Returns the text without the spaces and the parentheses that enclose all of it. */
  static String unwrap(String text) {
    String inner = text.strip();
    while (lastGroup(inner) == 0) {
      inner = inner.substring(1, inner.length() - 1).strip();
    }
    return inner;
  }

  /** Returns for each character how many parentheses and quotes enclose it, itself included. */
  private static int[] depths(String text) {
    int[] depths = new int[text.length()];
    int open = 0;
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '(' && !quoted && ++open > MAX_NESTING) {
        throw malformed(text, "parentheses may be nested " + MAX_NESTING + " deep");
      }
      depths[i] = open + (quoted ? 1 : 0);
      if (c == ')' && !quoted && --open < 0) {
        throw malformed(text, "the ')' at position " + (i + 1) + " closes nothing");
      }
      quoted ^= c == '"';
    }
    if (quoted || open > 0) {
      throw malformed(
          text, quoted ? "a double quote is not closed" : "a parenthesis is not closed");
    }
    return depths;
  }

  static InvalidArgumentException malformed(String text, String problem) {
    return new InvalidArgumentException("bad solver string '" + text + "': " + problem);
  }
}
