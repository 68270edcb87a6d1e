package org.concordsmt.core.text.smtlib.print;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.SExpression;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.text.smtlib.syntax.Lexer;
import org.concordsmt.core.text.smtlib.syntax.Names;
import org.concordsmt.core.text.smtlib.syntax.StringLiterals;

/** Prints s-expressions. */
final class Expressions {
  private Expressions() {}

  static String print(SExpression expression, Function<Term, String> terms, Naming naming) {
    if (expression instanceof SExpression.Group group) {
      List<String> items = new ArrayList<>();
      for (SExpression item : group.items()) {
        items.add(print(item, terms, naming));
      }
      return list(items);
    } else if (expression instanceof SExpression.Symbol symbol) {
      return symbol(symbol.name());
    } else if (expression instanceof SExpression.Keyword keyword) {
      return keyword(keyword.name());
    } else if (expression instanceof SExpression.Text text) {
      return StringLiterals.quote(text.text());
    } else if (expression instanceof SExpression.Constant constant) {
      return word(constant.text(), constant.text().startsWith("#") ? 1 : 0);
    } else if (expression instanceof SExpression.OfSort sort) {
      return naming.sort(sort.sort());
    }
    return terms.apply(Term.of(((SExpression.OfFormula) expression).formula()));
  }

  /** Returns printed items in parentheses. */
  static String list(List<String> items) {
    return "(" + String.join(" ", items) + ")";
  }

  static String list(String... items) {
    return list(Arrays.asList(items));
  }

  /** Returns a symbol that declares nothing, and so may be any that bars can hold. */
  static String symbol(String name) {
    return name.indexOf('|') < 0 ? Names.quote(name) : Names.escape(name);
  }

  static String keyword(String name) {
    if (!name.startsWith(":")) {
      throw new InvalidArgumentException("a keyword starts with a colon, unlike " + name);
    }
    return word(name, 1);
  }

  /** Refuses text that would not read back as one token. */
  private static String word(String text, int start) {
    if (text.length() <= start || !text.chars().skip(start).allMatch(Lexer::isWordCharacter)) {
      throw new InvalidArgumentException(
          StringLiterals.quote(text) + " is not one word of SMT-LIB");
    }
    return text;
  }
}
