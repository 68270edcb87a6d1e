package org.concordsmt.api;

/**
 * How SMT-LIB is printed. Every choice reads back to the same formula.
 *
 * @param sharing whether a repeated term is printed once and named. Without it, a term of more than
 *     5,000,000 nodes as a tree is refused with a {@link LimitExceededException}
 * @param indented whether long terms are broken over lines
 * @param radix how bit-vector literals are written
 */
public record PrintOptions(boolean sharing, boolean indented, Radix radix) {
  /** How bit-vector literals are written. */
  public enum Radix {
    /** As {@link #HEXADECIMAL}, but decimal where that spares hundreds of leading zeros. */
    AUTOMATIC,
    /** {@code #b00001010}. */
    BINARY,
    /** {@code (_ bv10 8)}. */
    DECIMAL,
    /** {@code #x0a}; binary where the width is no multiple of four. */
    HEXADECIMAL
  }

  /** Returns the defaults: with sharing, a line for each command, and the automatic radix. */
  public static PrintOptions defaults() {
    return new PrintOptions(true, false, Radix.AUTOMATIC);
  }

  /** Returns these options with or without sharing. */
  public PrintOptions withSharing(boolean share) {
    return new PrintOptions(share, indented, radix);
  }

  /** Returns these options with or without indentation. */
  public PrintOptions withIndentation(boolean indent) {
    return new PrintOptions(sharing, indent, radix);
  }

  /** Returns these options with another radix. */
  public PrintOptions withRadix(Radix newRadix) {
    return new PrintOptions(sharing, indented, newRadix);
  }
}
