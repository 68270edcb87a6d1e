package org.concordsmt.core.text.smtlib.syntax;

import com.google.common.primitives.Ints;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.ParseException;
import org.concordsmt.api.SolverException;
import org.jspecify.annotations.Nullable;

/**
 * Cuts text into tokens. It never reads past a closing parenthesis before the next token is asked
 * for, so a command is answered as soon as it is complete.
 */
public final class Lexer {
  /** The most characters in one symbol, string or constant. */
  public static final int LONGEST_TOKEN = (1 << 24) + 2;

  private static final int LONGEST_RENAMING = 1 << 20;
  private static final int LONGEST_EXCERPT = 60;
  private static final int NO_BREAK_SPACE = 0xA0;
  private static final int BYTE_ORDER_MARK = 0xFEFF;
  private static final int DOS_END_OF_FILE = 0x1A;
  private static final boolean[] WORD_CHARACTERS = new boolean[128];

  static {
    for (int c = '!'; c <= '~'; c++) {
      WORD_CHARACTERS[c] = "()\";|".indexOf(c) < 0;
    }
  }

  private final Reader input;
  private final String source;
  private final char[] buffer;
  private final StringBuilder word = new StringBuilder();
  private final Map<String, String> originals = new HashMap<>();
  private int position;
  private int limit;
  private boolean ended;
  private int line = 1;
  private int column = 1;
  private int previous;

  private @Nullable Token ahead;
  private String text = "";
  private int tokenLine = 1;
  private int tokenColumn = 1;
  private int depth;
  private @Nullable StringBuilder transcript;

  /** Reads a stream; {@code source} names it in messages. */
  public Lexer(Reader input, String source) {
    this.input = input;
    this.source = source;
    this.buffer = new char[4096];
  }

  /** Tells whether a character continues a word. Dialects allow more than the standard does. */
  public static boolean isWordCharacter(int c) {
    return c < WORD_CHARACTERS.length
        ? c >= 0 && WORD_CHARACTERS[c]
        : !isSpace(c) && !Character.isISOControl(c);
  }

  private static boolean isSpace(int c) {
    return c == ' '
        || (c >= '\t' && c <= '\r')
        || c == NO_BREAK_SPACE
        || c == BYTE_ORDER_MARK
        || c == DOS_END_OF_FILE;
  }

  /** Returns the kind of the next token without taking it. Its text and place become current. */
  public Token peek() {
    if (ahead == null) {
      ahead = scan();
    }
    return ahead;
  }

  /** Takes the next token. */
  public Token next() {
    Token token = peek();
    ahead = null;
    if (token == Token.OPEN) {
      depth++;
    } else if (token == Token.CLOSE && depth > 0) {
      depth--;
    }
    if (transcript != null) {
      boolean tight =
          token == Token.CLOSE
              || transcript.isEmpty()
              || transcript.charAt(transcript.length() - 1) == '(';
      transcript.append(tight ? "" : " ").append(written(token));
    }
    return token;
  }

  /** Takes the next token if it is of this kind. */
  public boolean take(Token kind) {
    boolean present = peek() == kind;
    if (present) {
      next();
    }
    return present;
  }

  /** Takes the next token if it is this word, without bars. */
  public boolean takeWord(String expected) {
    return peek() == Token.SYMBOL && text.equals(expected) && take(Token.SYMBOL);
  }

  /** Takes a token of a kind and returns its text; {@code what} says what was expected. */
  public String expect(Token kind, String what) {
    if (!take(kind)) {
      throw expected(what);
    }
    return text;
  }

  /** Takes an opening parenthesis that starts {@code what}. */
  public void open(String what) {
    if (!take(Token.OPEN)) {
      throw expected("'(' to start " + what);
    }
  }

  /** Takes a closing parenthesis that ends {@code what}. */
  public void close(String what) {
    if (!take(Token.CLOSE)) {
      throw expected("')' to end " + what);
    }
  }

  /** Takes a symbol, with or without bars. */
  public String symbol(String what) {
    return expect(peek().isSymbol() ? peek() : Token.SYMBOL, what);
  }

  /** Takes a numeral that fits an {@code int}. */
  public int smallNumeral(String what) {
    String digits = expect(Token.NUMERAL, what);
    Integer value = Ints.tryParse(digits);
    if (value == null) {
      throw located(
          new LimitExceededException(
              what + " is " + excerpt(digits) + ", above the limit of " + Integer.MAX_VALUE),
          place());
    }
    return value;
  }

  /** Passes over the list that opens next. */
  public void skipList() {
    int open = 0;
    do {
      if (peek() == Token.END) {
        throw expected("')'");
      }
      Token passed = next();
      open += passed == Token.OPEN ? 1 : passed == Token.CLOSE ? -1 : 0;
    } while (open > 0);
  }

  /** Returns the text of the current token, without bars or quotes. */
  public String text() {
    return text;
  }

  /** Returns how many parentheses are open. */
  public int depth() {
    return depth;
  }

  /** Returns the line and column of the current token, packed into one number. */
  public long place() {
    return (long) tokenLine << Integer.SIZE | tokenColumn;
  }

  /** Returns the name that a printed one stands for, by the records before this command. */
  public String original(String printed) {
    return originals.isEmpty() ? printed : originals.getOrDefault(printed, printed);
  }

  /** Drops the records of renamed names, when their command has ended. */
  public void forgetOriginals() {
    originals.clear();
  }

  /** Runs an action, and returns the tokens that it took, on one line. */
  public String transcribe(Runnable action) {
    StringBuilder tokens = new StringBuilder();
    transcript = tokens;
    try {
      action.run();
    } finally {
      transcript = null;
    }
    return tokens.toString();
  }

  /** Returns the error that the next token is not what was expected. */
  public ParseException expected(String what) {
    Token found = peek();
    if (found == Token.END) {
      return error(
          "expected "
              + what
              + ", but the input ends"
              + (depth > 0 ? " with " + depth + " parenthesis(es) open; is it cut off?" : ""),
          place());
    }
    return error("expected " + what + ", but found '" + excerpt(written(found)) + "'", place());
  }

  /** Returns a {@link #place()} as a message gives it. */
  public String describe(long place) {
    return source + ":" + (place >>> Integer.SIZE) + ":" + (int) place;
  }

  /** Returns an error at a {@link #place()}. */
  public ParseException error(String reason, long place) {
    return new ParseException(source, (int) (place >>> Integer.SIZE), (int) place, reason);
  }

  /** Returns a failure as an error at a {@link #place()}, unless it has one already. */
  public ParseException located(SolverException failure, long place) {
    if (failure instanceof ParseException known) {
      return known;
    }
    ParseException error = error(String.valueOf(failure.getMessage()), place);
    error.initCause(failure);
    return error;
  }

  /** Returns text that is short enough for a message. */
  public static String excerpt(String text) {
    return text.length() <= LONGEST_EXCERPT ? text : text.substring(0, LONGEST_EXCERPT) + "...";
  }

  private String written(Token token) {
    return token == Token.STRING
        ? StringLiterals.quote(text)
        : token == Token.QUOTED_SYMBOL ? "|" + text + "|" : text;
  }

  private Token scan() {
    int c = skipSpace();
    tokenLine = line;
    tokenColumn = column;
    if (c < 0) {
      text = "";
      return Token.END;
    }
    if (isWordCharacter(c)) {
      return scanWord();
    }
    advance();
    switch (c) {
      case '(' -> {
        text = "(";
        return Token.OPEN;
      }
      case ')' -> {
        text = ")";
        return Token.CLOSE;
      }
      case '"', '|' -> {
        scanDelimited(c);
        return c == '"' ? Token.STRING : Token.QUOTED_SYMBOL;
      }
      case 0 -> throw fatal(error("found a zero byte; this is a binary file, not text", place()));
      default ->
          throw error(
              String.format("found the control character U+%04X; is this a binary file?", c),
              place());
    }
  }

  private int skipSpace() {
    int c = current();
    while (c == ';' || isSpace(c)) {
      advance();
      if (c == ';') {
        skipComment();
      }
      c = current();
    }
    return c;
  }

  private void skipComment() {
    word.setLength(0);
    for (int c = current(); c >= 0 && c != '\n' && c != '\r'; c = current()) {
      if (word.length() < LONGEST_RENAMING) {
        word.append((char) c);
      }
      advance();
    }
    if (word.length() > Renaming.MARKER.length()
        && Renaming.MARKER.contentEquals(word.subSequence(0, Renaming.MARKER.length()))) {
      Renaming.parse(word.toString())
          .ifPresent(renaming -> originals.put(renaming.printed(), renaming.original()));
    }
  }

  private Token scanWord() {
    int start = position;
    while (position < limit && isWordCharacter(buffer[position])) {
      position++;
    }
    column += position - start;
    previous = 0;
    text = new String(buffer, start, position - start);
    if (position == limit) {
      word.setLength(0);
      word.append(text);
      while (isWordCharacter(current())) {
        keep(advance());
      }
      text = word.toString();
    }
    char first = text.charAt(0);
    if (first == ':' || first == '#') {
      return first == ':' ? Token.KEYWORD : Token.HASH_CONSTANT;
    }
    return numberKind(text, 0);
  }

  /** Tells whether a word, from an offset on, is a numeral, a decimal, or else a symbol. */
  public static Token numberKind(String word, int offset) {
    boolean point = false;
    for (int i = offset; i < word.length(); i++) {
      char c = word.charAt(i);
      if (c == '.' && !point && i > offset) {
        point = true;
      } else if (c < '0' || c > '9') {
        return Token.SYMBOL;
      }
    }
    return word.length() == offset ? Token.SYMBOL : point ? Token.DECIMAL : Token.NUMERAL;
  }

  private void scanDelimited(int delimiter) {
    // Most of the text is on one line and in the buffer, and is taken in one piece.
    int start = position;
    while (position < limit && buffer[position] != delimiter && buffer[position] >= ' ') {
      position++;
    }
    column += position - start;
    word.setLength(0);
    word.append(buffer, start, position - start);
    while (true) {
      if (current() < 0) {
        throw error(
            "the "
                + (delimiter == '"' ? "string" : "quoted symbol")
                + " that starts here never ends; is the input cut off?",
            place());
      }
      boolean afterReturn = previous == '\r';
      char c = advance();
      if (c == delimiter) {
        if (delimiter != '"' || current() != '"') {
          text = word.toString();
          return;
        }
        advance();
      } else if (c == '\n' && afterReturn) {
        // A file means the same whichever way its lines end.
        word.setLength(word.length() - 1);
      }
      keep(c);
    }
  }

  private void keep(char c) {
    if (word.length() == LONGEST_TOKEN) {
      throw fatal(
          located(
              new LimitExceededException(
                  "this token is above the limit of " + LONGEST_TOKEN + " characters"),
              place()));
    }
    word.append(c);
  }

  /** Ends the input, since nothing after this error can be trusted to be text. */
  private ParseException fatal(ParseException error) {
    ended = true;
    position = limit;
    return error;
  }

  private char advance() {
    char c = buffer[position++];
    if (c == '\r' || (c == '\n' && previous != '\r')) {
      line++;
    }
    column = c == '\r' || c == '\n' ? 1 : column + 1;
    previous = c;
    return c;
  }

  /** Returns the character at the position, or -1 at the end. */
  private int current() {
    while (position == limit && !ended) {
      try {
        int count = input.read(buffer);
        ended = count < 0;
        position = 0;
        limit = Math.max(count, 0);
      } catch (IOException | SolverException e) {
        ParseException error =
            new ParseException(
                source, line, column, Objects.requireNonNullElse(e.getMessage(), e.toString()));
        error.initCause(e);
        throw fatal(error);
      }
    }
    return position < limit ? buffer[position] : -1;
  }
}
