package org.concordsmt.process.child;

import java.util.ArrayList;
import java.util.List;
import org.concordsmt.api.InvalidArgumentException;

/** Splits a command into words without a shell: blanks separate, and double quotes protect. */
public final class CommandLine {
  private CommandLine() {}

  /**
   * Returns the words. Inside quotes, two quotes in a row stand for one.
   *
   * @throws InvalidArgumentException if a quote is not closed
   */
  public static List<String> split(String command) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean inWord = false;
    boolean quoted = false;
    for (int i = 0; i < command.length(); i++) {
      char c = command.charAt(i);
      if (c == '"') {
        if (!quoted && i > 0 && command.charAt(i - 1) == '"') {
          word.append(c);
        }
        quoted = !quoted;
        inWord = true;
      } else if (quoted || !Character.isWhitespace(c)) {
        word.append(c);
        inWord = true;
      } else if (inWord) {
        words.add(word.toString());
        word.setLength(0);
        inWord = false;
      }
    }
    if (quoted) {
      throw new InvalidArgumentException("a double quote is not closed in the command " + command);
    }
    if (inWord) {
      words.add(word.toString());
    }
    return List.copyOf(words);
  }
}
