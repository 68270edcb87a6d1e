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
}
