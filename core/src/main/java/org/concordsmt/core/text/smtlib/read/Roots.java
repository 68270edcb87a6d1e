package org.concordsmt.core.text.smtlib.read;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.concordsmt.api.AlgebraicValue;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Rational;
import org.concordsmt.api.RealValue;
import org.concordsmt.api.SExpression;
import org.concordsmt.api.internal.Polynomial;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.text.smtlib.print.Printer;
import org.concordsmt.core.text.smtlib.syntax.Lexer;

/** Reads algebraic numbers as the model validation track of SMT-COMP writes them. */
final class Roots {
  private Roots() {}

  /**
   * Reads the rest of {@code (root-of-with-ordering (coeffs p0 ... pn) i)}, where roots count from
   * zero, or of {@code (root-of-with-interval (coeffs p0 ... pn) least greatest)}. Older texts lack
   * the word {@code coeffs}, and have the interval in parentheses.
   */
  static Term read(Lexer lexer, String head) {
    List<SExpression> parts = new ArrayList<>(ExpressionReader.readRest(lexer));
    boolean ordered = head.contains("order");
    if (!ordered && parts.size() == 2 && parts.get(1) instanceof SExpression.Group interval) {
      parts.remove(1);
      parts.addAll(interval.items());
    }
    if (parts.size() != (ordered ? 2 : 3)) {
      throw new InvalidArgumentException(
          head
              + " takes a list of coefficients and "
              + (ordered ? "the number of a root" : "two bounds"));
    }
    List<BigInteger> coefficients =
        ExpressionReader.items(parts.get(0), 2, "coefficients").stream()
            .dropWhile(new SExpression.Symbol("coeffs")::equals)
            .map(Roots::whole)
            .toList();
    Constants.requireDegree(coefficients.size() - 1);
    return Terms.literal(
        ordered
            ? AlgebraicValue.root(coefficients, ExpressionReader.index(parts.get(1)) + 1)
            : within(coefficients, fraction(parts.get(1)), fraction(parts.get(2))));
  }

  /** The interval is closed, so the root may be one of its ends. */
  private static RealValue within(
      List<BigInteger> coefficients, Rational least, Rational greatest) {
    for (Rational end : List.of(least, greatest)) {
      if (new Polynomial(coefficients).signAt(end) == 0) {
        return end;
      }
    }
    return AlgebraicValue.between(coefficients, least, greatest);
  }

  private static BigInteger whole(SExpression expression) {
    Rational number = fraction(expression);
    if (!number.denominator().equals(BigInteger.ONE)) {
      throw ExpressionReader.expected("a whole coefficient", expression);
    }
    return number.numerator();
  }

  /** This recurs only as deep as an s-expression may nest. */
  private static Rational fraction(SExpression expression) {
    if (expression instanceof SExpression.Group group && group.items().size() > 1) {
      List<SExpression> items = group.items();
      if (items.size() == 2 && items.get(0).equals(new SExpression.Symbol("-"))) {
        return fraction(items.get(1)).negate();
      }
      if (items.size() == 3 && items.get(0).equals(new SExpression.Symbol("/"))) {
        Rational divisor = fraction(items.get(2));
        if (!divisor.equals(Rational.ZERO)) {
          return fraction(items.get(1)).divide(divisor);
        }
      }
    }
    String text = Printer.expression(expression);
    if (!text.matches("-?[0-9]+(\\.[0-9]+)?")) {
      throw ExpressionReader.expected("a number", expression);
    }
    return Rational.of(new BigDecimal(text));
  }
}
