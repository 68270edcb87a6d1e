package org.concordsmt.process.executable;

import java.util.List;
import java.util.stream.IntStream;
import org.concordsmt.api.Sort;
import org.concordsmt.api.StringValue;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.text.smtlib.syntax.StringLiterals;

/**
 * Mends the string values of a solver that prints a backslash as it is, as old versions of Z3 do.
 * There, the six characters that spell the escape of a letter read back as that letter.
 */
final class StringValues {
  private static final StringValue PROBE = StringValue.of("\\" + "u{41}");

  private final Conversation conversation;
  private final String solver;

  StringValues(Conversation conversation, String solver) {
    this.conversation = conversation;
    this.solver = solver;
  }

  /** Tells whether a reply may hold an escape. */
  static boolean hasEscape(Reply reply) {
    return reply.words().stream().anyMatch(word -> word.startsWith("\"") && word.contains("\\u"));
  }

  /** Tells whether the solver's printed strings can be misread. It must have a model. */
  boolean areAmbiguous() throws Rejection {
    String printed = values(List.of(StringLiterals.encode(PROBE))).get(0).text();
    return printed.startsWith("\"")
        && !StringLiterals.decode(printed.substring(1, printed.length() - 1)).equals(PROBE);
  }

  /**
   * Returns the true value of a term, given the one that was read.
   *
   * @param text the term as the solver knows it
   * @param sentBackslash whether the formulas hold a backslash
   * @throws UnsupportedFeatureException if a string inside a larger value may have been misread
   */
  Term mend(String text, Term read, boolean sentBackslash) throws Rejection {
    if (!read.sort().equals(Sort.STRING)) {
      if (sentBackslash && Walks.find(List.of(read), StringValues::isString).isPresent()) {
        throw new UnsupportedFeatureException(
            solver
                + " prints backslashes ambiguously, so the value of "
                + text
                + " cannot be read");
      }
      return read;
    }
    // Text that is taken for an escape always makes the string shorter.
    int length = numbers(List.of("(str.len " + text + ")"))[0];
    if (isString(read) && ((StringValue) read.literal()).length() == length) {
      return read;
    }
    return Terms.literal(
        StringValue.ofCodePoints(
            numbers(
                IntStream.range(0, length)
                    .mapToObj(i -> "(str.to_code (str.at " + text + " " + i + "))")
                    .toList())));
  }

  private static boolean isString(Term term) {
    return term.value().filter(StringValue.class::isInstance).isPresent();
  }

  private int[] numbers(List<String> terms) throws Rejection {
    List<Reply> values = values(terms);
    for (Reply value : values) {
      if (!value.text().matches("[0-9]{1,9}")) {
        throw conversation.nonsense(value);
      }
    }
    return values.stream().mapToInt(value -> Integer.parseInt(value.text())).toArray();
  }

  private List<Reply> values(List<String> terms) throws Rejection {
    if (terms.isEmpty()) {
      return List.of();
    }
    Reply reply = conversation.ask(List.of("(get-value (" + String.join(" ", terms) + "))"));
    List<Reply> pairs = reply.items();
    if (pairs.size() != terms.size() || pairs.stream().anyMatch(pair -> pair.items().size() != 2)) {
      throw conversation.nonsense(reply);
    }
    return pairs.stream().map(pair -> pair.items().get(1)).toList();
  }
}
