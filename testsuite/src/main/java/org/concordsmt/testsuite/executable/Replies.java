package org.concordsmt.testsuite.executable;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.concordsmt.api.ParseException;
import org.concordsmt.core.solving.registry.Executable;
import org.concordsmt.core.text.smtlib.syntax.Lexer;
import org.concordsmt.core.text.smtlib.syntax.StringLiterals;
import org.concordsmt.core.text.smtlib.syntax.Token;

/** Cuts what a solver printed into its replies. */
public final class Replies {
  /**
   * Solvers do not escape the quotes in their messages, so an error ends with the first line that
   * could end it.
   */
  private static final Pattern ERROR =
      Pattern.compile("(?ms)^\\s*\\(\\s*error\\b.*?\"\\s*\\)\\s*?$");

  private Replies() {}

  /**
   * Returns each reply with one blank between two words, and none beside a parenthesis. A program
   * that ends with the status of an error, and has printed none, gets one at the end.
   */
  public static List<String> of(Executable.Output output) {
    List<String> replies = new ArrayList<>();
    Matcher error = ERROR.matcher(output.text());
    int start = 0;
    for (; error.find(); start = error.end()) {
      addExpressions(output.text().substring(start, error.start()), replies);
      replies.add(
          "(error "
              + error
                  .group()
                  .substring(error.group().indexOf("error") + "error".length())
                  .strip()
                  .replace('\n', ' '));
    }
    addExpressions(output.text().substring(start), replies);
    if (replies.stream().noneMatch(Replies::isError)) {
      output
          .complaint()
          .ifPresent(
              words ->
                  replies.add("(error " + StringLiterals.quote(words.replace('\n', ' ')) + ")"));
    }
    return replies;
  }

  private static void addExpressions(String text, List<String> replies) {
    Lexer lexer = new Lexer(new StringReader(text), "the output");
    StringBuilder reply = new StringBuilder();
    try {
      boolean afterWord = false;
      for (Token token = lexer.next(); token != Token.END; token = lexer.next()) {
        boolean word = token != Token.OPEN && token != Token.CLOSE;
        reply.append(word && afterWord ? " " : "").append(token.spelled(lexer.text()));
        afterWord = word && lexer.depth() > 0;
        if (lexer.depth() <= 0) {
          replies.add(reply.toString());
          reply.setLength(0);
        }
      }
    } catch (ParseException unreadable) {
      reply.append(unreadable.getMessage());
    }
    if (!reply.isEmpty()) {
      replies.add(reply.toString());
    }
  }

  /** Tells whether a reply is an error. */
  public static boolean isError(String reply) {
    return reply.startsWith("(error");
  }

  /** Tells whether a reply is an error, or {@code unsupported}. */
  public static boolean isRejection(String reply) {
    return isError(reply) || reply.equals("unsupported");
  }
}
