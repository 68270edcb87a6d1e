package org.concordsmt.api;

/**
 * Text that cannot be read. The message has the form {@code source:line:column: reason}. Where a
 * limit was passed or a sort is wrong, the cause is the exception that says so.
 */
public final class ParseException extends SolverException {
  private static final long serialVersionUID = 1L;

  private final String source;
  private final int line;
  private final int column;
  private final String reason;

  /** Creates an exception for a place in a text. Lines and columns count from 1. */
  public ParseException(String source, int line, int column, String reason) {
    super(source + ":" + line + ":" + column + ": " + reason);
    this.source = source;
    this.line = line;
    this.column = column;
    this.reason = reason;
  }

  /** Returns the name of the file, or a word in angle brackets for other input. */
  public String source() {
    return source;
  }

  /** Returns the line, counted from 1. */
  public int line() {
    return line;
  }

  /** Returns the column in characters, counted from 1. */
  public int column() {
    return column;
  }

  /** Returns what was wrong or expected, without the place. */
  public String reason() {
    return reason;
  }
}
