package org.concordsmt.core.text.btor2;

import com.google.common.base.Ascii;
import com.google.common.primitives.Ints;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.ParseException;

/** Cuts BTOR2 text into lines of words, without comments. */
final class Btor2Lines {
  private static final int LONGEST_WORD = 1 << 24;
  private static final int BYTE_ORDER_MARK = 0xFEFF;

  private final Reader input;
  private final String source;
  private int current = ' ';
  private int line = 1;
  private int column;
  private int wordColumn = 1;

  Btor2Lines(Reader input, String source) {
    this.input = new BufferedReader(input);
    this.source = source;
  }

  /** Moves to the next line that has a word, and tells whether there is one. */
  boolean nextLine() {
    while (!hasWord() && current >= 0) {
      advance();
    }
    return current >= 0;
  }

  /** Tells whether this line has a further word. */
  boolean hasWord() {
    while (current == ' ' || current == '\t' || current == BYTE_ORDER_MARK) {
      advance();
    }
    if (current == ';') {
      while (!atLineEnd()) {
        advance();
      }
    }
    return !atLineEnd();
  }

  private boolean atLineEnd() {
    return current < 0 || current == '\n' || current == '\r';
  }

  /** Takes a word; {@code what} says what was expected. */
  String word(String what) {
    boolean present = hasWord();
    wordColumn = column;
    if (!present) {
      throw error(
          "expected "
              + what
              + ", but the "
              + (current < 0 ? "input ends; is it cut off?" : "line ends"));
    }
    StringBuilder word = new StringBuilder();
    while (!atLineEnd() && current != ' ' && current != '\t' && current != ';') {
      if (current < ' ') {
        throw error(
            String.format(
                "found the control character U+%04X; this is a binary file, not text", current));
      }
      if (word.length() == LONGEST_WORD) {
        throw located(
            new LimitExceededException(
                "this word is above the limit of " + LONGEST_WORD + " characters"));
      }
      word.append((char) current);
      advance();
    }
    return word.toString();
  }

  /** Takes a decimal number, which may be negative. */
  int number(String what) {
    String word = word(what);
    Integer number = Ints.tryParse(word);
    if (number == null) {
      throw expected(what, word);
    }
    return number;
  }

  ParseException expected(String what, String found) {
    return error("expected " + what + ", but found '" + Ascii.truncate(found, 60, "...") + "'");
  }

  /** Returns an error at the last word. */
  ParseException error(String reason) {
    return new ParseException(source, line, Math.max(wordColumn, 1), reason);
  }

  ParseException located(Exception failure) {
    if (failure instanceof ParseException known) {
      return known;
    }
    ParseException error = error(String.valueOf(failure.getMessage()));
    error.initCause(failure);
    return error;
  }

  private void advance() {
    int previous = current;
    try {
      current = input.read();
    } catch (IOException e) {
      throw located(e);
    }
    boolean newLine = previous == '\n' || (previous == '\r' && current != '\n');
    line += newLine ? 1 : 0;
    column = newLine ? 1 : column + 1;
  }
}
