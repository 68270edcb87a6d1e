package org.concordsmt.api;

import com.google.common.collect.ImmutableList;
import java.util.List;

/** An argument of a command or the value of an attribute: plain syntax, a formula or a sort. */
public sealed interface SExpression {
  /** Returns a parenthesised list. */
  static Group group(SExpression... items) {
    return new Group(List.of(items));
  }

  /** A symbol, without the bars that may have quoted it. */
  record Symbol(String name) implements SExpression {}

  /** A keyword, with its colon. */
  record Keyword(String name) implements SExpression {}

  /** A string literal without its quotes. A doubled quote is single; nothing else is unescaped. */
  record Text(String text) implements SExpression {}

  /** A numeral, decimal, binary or hexadecimal constant, as it was written. */
  record Constant(String text) implements SExpression {}

  /** A parenthesised list. */
  record Group(List<SExpression> items) implements SExpression {
    /** Copies the list. */
    public Group {
      items = ImmutableList.copyOf(items);
    }
  }

  /** A term, with its names resolved. */
  record OfFormula(Formula formula) implements SExpression {}

  /** A sort, with its names resolved. */
  record OfSort(Sort<?> sort) implements SExpression {}
}
