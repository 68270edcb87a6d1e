package org.concordsmt.core.text.smtlib.syntax;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The record that a name is printed under another one. It is written as a comment, which other
 * solvers ignore, and holds for the names that the next command introduces.
 */
public record Renaming(String printed, String original) {
  /** How such a comment starts, after its semicolon. */
  static final String MARKER = " concord-name ";

  private static final Pattern FORM = Pattern.compile(MARKER + "(\\S+) (\\S+)\\s*");

  /** Returns the comment, with its line break. */
  public String comment() {
    return ";" + MARKER + printed + " " + Names.escape(original) + "\n";
  }

  /** Returns what the text of a comment records, if anything. */
  static Optional<Renaming> parse(String comment) {
    Matcher parts = FORM.matcher(comment);
    return parts.matches()
        ? Optional.of(new Renaming(parts.group(1), Names.unescape(parts.group(2))))
        : Optional.empty();
  }
}
