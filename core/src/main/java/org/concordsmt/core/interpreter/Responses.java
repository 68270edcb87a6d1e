package org.concordsmt.core.interpreter;

import com.google.common.base.CharMatcher;
import java.util.Collection;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.concordsmt.api.Formula;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.text.smtlib.print.Printer;
import org.concordsmt.core.text.smtlib.syntax.StringLiterals;

/** The forms that responses share. */
final class Responses {
  static final String UNSUPPORTED = "unsupported";

  static final String FAIL = "fail";

  private static final CharMatcher CONTROLS =
      CharMatcher.javaIsoControl().and(CharMatcher.noneOf("\n\t"));

  private Responses() {}

  /** Returns items in parentheses, on one line. */
  static String list(Stream<String> items) {
    return items.collect(Collectors.joining(" ", "(", ")"));
  }

  /** Returns items in parentheses, one on each line. */
  static String lines(Stream<String> items) {
    return items.map(item -> "  " + item + "\n").collect(Collectors.joining("", "(\n", ")"));
  }

  static String pair(String first, String second) {
    return "(" + first + " " + second + ")";
  }

  static String term(Formula formula) {
    return Printer.term(Term.of(formula));
  }

  static String terms(Collection<? extends Formula> formulas) {
    return lines(formulas.stream().map(Responses::term));
  }

  static String error(String message) {
    // The message may quote a symbol, whose control characters a terminal would obey.
    return "(error " + StringLiterals.quote(CONTROLS.replaceFrom(message, '?')) + ")";
  }
}
