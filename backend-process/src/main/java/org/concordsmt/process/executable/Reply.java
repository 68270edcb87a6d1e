package org.concordsmt.process.executable;

import java.util.ArrayList;
import java.util.List;
import org.concordsmt.core.text.smtlib.syntax.Lexer;

/** An s-expression from a solver, as a flat list of its words and parentheses, each as printed. */
record Reply(List<String> words) {
  static final String OPEN = "(";
  static final String CLOSE = ")";

  boolean is(String word) {
    return words.equals(List.of(word));
  }

  boolean isList() {
    return words.get(0).equals(OPEN);
  }

  /** Tells whether this is a list that starts with a word. */
  boolean startsWith(String word) {
    return isList() && words.get(1).equals(word);
  }

  /** Returns the items of a list; a single word has none. */
  List<Reply> items() {
    List<Reply> items = new ArrayList<>();
    for (int start = 1; start < words.size() - 1; ) {
      int end = endOf(start);
      items.add(new Reply(words.subList(start, end)));
      start = end;
    }
    return items;
  }

  /** Returns the position after the s-expression that starts at a position. */
  private int endOf(int start) {
    int end = start;
    int depth = 0;
    do {
      String word = words.get(end++);
      depth += word.equals(OPEN) ? 1 : word.equals(CLOSE) ? -1 : 0;
    } while (depth > 0);
    return end;
  }

  String text() {
    return String.join(" ", words);
  }

  @Override
  public String toString() {
    return Lexer.excerpt(text());
  }
}
