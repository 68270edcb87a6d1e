package org.concordsmt.core.text.smtlib.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.SExpression;
import org.concordsmt.core.text.smtlib.print.Printer;
import org.concordsmt.core.text.smtlib.syntax.Lexer;
import org.concordsmt.core.text.smtlib.syntax.Token;

/** Reads plain s-expressions. */
final class ExpressionReader {
  /** The deepest nesting of anything but a term. */
  static final int NESTING_LIMIT = 250;

  private ExpressionReader() {}

  static SExpression read(Lexer lexer) {
    return read(lexer, 0);
  }

  /** Reads up to the next closing parenthesis, which stays. */
  static List<SExpression> readRest(Lexer lexer) {
    return readRest(lexer, 0);
  }

  private static List<SExpression> readRest(Lexer lexer, int depth) {
    List<SExpression> items = new ArrayList<>();
    while (lexer.peek() != Token.CLOSE) {
      items.add(read(lexer, depth));
    }
    return items;
  }

  private static SExpression read(Lexer lexer, int depth) {
    if (lexer.peek() == Token.CLOSE || lexer.peek() == Token.END) {
      throw lexer.expected(lexer.peek() == Token.END ? "')'" : "a symbol, a constant or '('");
    }
    return switch (lexer.next()) {
      case OPEN -> {
        if (depth == NESTING_LIMIT) {
          throw lexer.located(
              new LimitExceededException(
                  "the nesting of a sort or an attribute is above the limit of " + NESTING_LIMIT),
              lexer.place());
        }
        SExpression.Group group = new SExpression.Group(readRest(lexer, depth + 1));
        lexer.next();
        yield group;
      }
      case KEYWORD -> new SExpression.Keyword(lexer.text());
      case STRING -> new SExpression.Text(lexer.text());
      case SYMBOL, QUOTED_SYMBOL -> new SExpression.Symbol(lexer.text());
      default -> new SExpression.Constant(lexer.text());
    };
  }

  /** Reads a list in parentheses; {@code what} names it in the complaint. */
  static <T> List<T> readList(Lexer lexer, String what, Supplier<T> item) {
    lexer.open(what);
    List<T> items = new ArrayList<>();
    while (!lexer.take(Token.CLOSE)) {
      items.add(item.get());
    }
    return items;
  }

  /** Takes one s-expression of any depth, and keeps nothing of it. */
  static void skip(Lexer lexer) {
    int depth = lexer.depth();
    do {
      if (lexer.peek() == Token.END || (lexer.peek() == Token.CLOSE && lexer.depth() == depth)) {
        throw lexer.expected(lexer.depth() == depth ? "an s-expression" : "')'");
      }
      lexer.next();
    } while (lexer.depth() > depth);
  }

  static String symbol(SExpression expression, String what) {
    if (expression instanceof SExpression.Symbol symbol) {
      return symbol.name();
    }
    throw expected(what, expression);
  }

  /** Returns the items of a list that has at least {@code least} of them. */
  static List<SExpression> items(SExpression expression, int least, String what) {
    if (expression instanceof SExpression.Group group && group.items().size() >= least) {
      return group.items();
    }
    throw expected(what, expression);
  }

  /** Returns an integer; dialects write negative ones with a sign. */
  static BigInteger integer(SExpression expression) {
    String text =
        expression instanceof SExpression.Constant constant
            ? constant.text()
            : expression instanceof SExpression.Symbol symbol ? symbol.name() : "";
    if (Lexer.numberKind(text, text.startsWith("-") ? 1 : 0) != Token.NUMERAL) {
      throw expected("a numeral", expression);
    }
    return Constants.integer(text);
  }

  static int index(SExpression expression) {
    BigInteger value = integer(expression);
    if (value.bitLength() >= Integer.SIZE) {
      throw new LimitExceededException(
          "the index "
              + Lexer.excerpt(value.toString())
              + " is above the limit of "
              + Integer.MAX_VALUE);
    }
    return value.intValue();
  }

  static InvalidArgumentException expected(String what, SExpression found) {
    return new InvalidArgumentException(
        "expected " + what + ", but found '" + Lexer.excerpt(Printer.expression(found)) + "'");
  }
}
