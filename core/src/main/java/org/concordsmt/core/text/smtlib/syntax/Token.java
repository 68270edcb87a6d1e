package org.concordsmt.core.text.smtlib.syntax;

/** The kinds of words in SMT-LIB text. */
public enum Token {
  OPEN,
  CLOSE,
  /** A symbol without bars, which may be a reserved word. */
  SYMBOL,
  QUOTED_SYMBOL,
  KEYWORD,
  STRING,
  NUMERAL,
  DECIMAL,
  /** A word that starts with {@code #}: a bit-vector or an element of a finite field. */
  HASH_CONSTANT,
  END;

  /** Tells whether this is a symbol, with or without bars. */
  public boolean isSymbol() {
    return this == SYMBOL || this == QUOTED_SYMBOL;
  }

  /** Returns a token of this kind as it is written, given the lexer's text of it. */
  public String spelled(String text) {
    return switch (this) {
      case OPEN -> "(";
      case CLOSE -> ")";
      case QUOTED_SYMBOL -> "|" + text + "|";
      case STRING -> StringLiterals.quote(text);
      default -> text;
    };
  }
}
