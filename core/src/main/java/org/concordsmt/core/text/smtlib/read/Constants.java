package org.concordsmt.core.text.smtlib.read;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.concordsmt.api.AlgebraicValue;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.ElementValue;
import org.concordsmt.api.FiniteFieldValue;
import org.concordsmt.api.FloatingPointValue;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.Rational;
import org.concordsmt.api.RoundingMode;
import org.concordsmt.api.SExpression;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.StringValue;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.text.smtlib.print.Printer;
import org.concordsmt.core.text.smtlib.syntax.Digits;
import org.concordsmt.core.text.smtlib.syntax.Lexer;
import org.concordsmt.core.text.smtlib.syntax.Token;
import org.jspecify.annotations.Nullable;

/** Turns the words and indexed names of constants into literals. */
final class Constants {
  private static final int DEGREE_LIMIT = 1000;
  private static final Pattern FIELD_ELEMENT = Pattern.compile("#f(-?[0-9]+)m([0-9]+)");
  private static final Pattern MONOMIAL =
      Pattern.compile("\\(?(-?[0-9]+)\\)?(\\*[a-z_]+(?:\\^([0-9]{1,3}))?)?");

  private static final ImmutableMap<String, Value> NAMED = named();

  private Constants() {}

  private static ImmutableMap<String, Value> named() {
    ImmutableMap.Builder<String, Value> values = ImmutableMap.builder();
    Arrays.stream(RoundingMode.values()).forEach(mode -> values.put(mode.smtName(), mode));
    return values
        .put("true", BooleanValue.TRUE)
        .put("false", BooleanValue.FALSE)
        .put("roundNearestTiesToEven", RoundingMode.NEAREST_TIES_TO_EVEN)
        .put("roundNearestTiesToAway", RoundingMode.NEAREST_TIES_AWAY)
        .put("roundTowardPositive", RoundingMode.TOWARD_POSITIVE)
        .put("roundTowardNegative", RoundingMode.TOWARD_NEGATIVE)
        .put("roundTowardZero", RoundingMode.TOWARD_ZERO)
        .put("bit0", new BitvectorValue(1, BigInteger.ZERO))
        .put("bit1", new BitvectorValue(1, BigInteger.ONE))
        .buildOrThrow();
  }

  /** Returns the value of decimal digits, which may have a sign. */
  static BigInteger integer(String digits) {
    return Digits.parse(digits, 10);
  }

  /**
   * Refuses a huge fraction. A quotient of literals is one, so its digits can double at each let.
   */
  static void checkSize(Rational fraction) {
    int bits = Math.max(fraction.numerator().bitLength(), fraction.denominator().bitLength());
    if ((bits - 1) * Math.log10(2) > Digits.LIMIT) {
      throw new LimitExceededException(
          "this fraction is above the limit of " + Digits.LIMIT + " digits");
    }
  }

  /** Returns a numeral or a decimal; a numeral is real where the logic has no integers. */
  static Term number(String text, boolean real) {
    int point = text.indexOf('.');
    if (point < 0) {
      return real ? Terms.literal(Rational.of(integer(text))) : Terms.integer(integer(text));
    }
    BigInteger digits = integer(text.substring(0, point) + text.substring(point + 1));
    return Terms.literal(new Rational(digits, BigInteger.TEN.pow(text.length() - point - 1)));
  }

  /** Returns the constant that starts with a hash sign. */
  static Term hashed(String text) {
    int bitsPerDigit = text.startsWith("#b") ? 1 : text.startsWith("#x") ? 4 : 0;
    if (bitsPerDigit == 0 || text.length() == 2) {
      Matcher element = FIELD_ELEMENT.matcher(text);
      if (!element.matches()) {
        throw badDigits(text);
      }
      return Terms.literal(
          new FiniteFieldValue(
              Sort.finiteField(integer(element.group(2))), integer(element.group(1))));
    }
    int width = Sort.bitvector((text.length() - 2) * bitsPerDigit).width();
    byte[] magnitude = new byte[(width + 7) / 8];
    for (int bit = 0; bit < width; bit += bitsPerDigit) {
      char c = text.charAt(text.length() - 1 - bit / bitsPerDigit);
      int digit = c < 128 ? Character.digit(c, 1 << bitsPerDigit) : -1;
      if (digit < 0) {
        throw badDigits(text);
      }
      magnitude[magnitude.length - 1 - bit / 8] |= (byte) (digit << (bit % 8));
    }
    return Terms.bitvector(width, new BigInteger(1, magnitude));
  }

  private static InvalidArgumentException badDigits(String text) {
    return new InvalidArgumentException(
        "expected binary digits after #b or hexadecimal ones after #x, but found '"
            + Lexer.excerpt(text)
            + "'");
  }

  /** Returns the constant that an identifier stands for, or null if it is none. */
  static @Nullable Term of(Identifier identifier, boolean realNumerals) {
    String name = identifier.name();
    if (!identifier.indices().isEmpty()) {
      return indexed(name, identifier.indices());
    }
    Value known = NAMED.get(name);
    if (known != null) {
      return Terms.literal(known);
    }
    Sort<?> sort = identifier.sort();
    if (sort != null && sort.kind() == SortKind.FINITE_FIELD && name.matches("ff-?[0-9]+")) {
      return Terms.literal(new FiniteFieldValue(sort, integer(name.substring(2))));
    }
    if (sort != null && sort.kind() == SortKind.UNINTERPRETED && name.startsWith("@")) {
      return element(name, sort);
    }
    if (name.indexOf('/') > 0 && name.matches("-?[0-9]+/[0-9]+")) {
      return Terms.literal(fraction(name));
    }
    return name.startsWith("-") && Lexer.numberKind(name, 1) != Token.SYMBOL
        ? number(name, realNumerals)
        : null;
  }

  /** Returns the element of a declared sort whose name ends in its number, or null. */
  static @Nullable Term element(String name, Sort<?> sort) {
    int start = CharMatcher.inRange('0', '9').trimTrailingFrom(name).length();
    Integer index = Ints.tryParse(name.substring(start));
    return index == null ? null : Terms.literal(new ElementValue(sort, index));
  }

  private static @Nullable Term indexed(String name, List<SExpression> indices) {
    if (indices.size() == 1
        && name.startsWith("bv")
        && Lexer.numberKind(name, 2) == Token.NUMERAL) {
      return Terms.bitvector(
          Sort.bitvector(ExpressionReader.index(indices.get(0))).width(),
          integer(name.substring(2)));
    }
    return switch (name) {
      case "+zero", "-zero", "+oo", "-oo", "NaN" ->
          indices.size() == 2 ? special(name, indices) : null;
      case "char" ->
          indices.size() == 1
                  && indices.get(0) instanceof SExpression.Constant code
                  && code.text().matches("#x[0-9a-fA-F]{1,5}")
              ? Terms.literal(
                  StringValue.ofCodePoints(Integer.parseInt(code.text().substring(2), 16)))
              : null;
      case "real_algebraic_number" ->
          isolatedRoot(Printer.expression(new SExpression.Group(indices)).replace("|", ""));
      default -> null;
    };
  }

  private static Term special(String name, List<SExpression> indices) {
    Sort<?> sort =
        Sort.floatingPoint(
            ExpressionReader.index(indices.get(0)), ExpressionReader.index(indices.get(1)));
    boolean negative = name.startsWith("-");
    return Terms.literal(
        name.equals("NaN")
            ? FloatingPointValue.nan(sort)
            : name.endsWith("oo")
                ? FloatingPointValue.infinity(sort, negative)
                : FloatingPointValue.zero(sort, negative));
  }

  /** Reads a polynomial with an interval, as in {@code (<1*x^2 + (-2), (5/4, 3/2)>)}. */
  private static @Nullable Term isolatedRoot(String text) {
    List<String> parts = Splitter.on(',').splitToList(text.replaceAll("[ <>]", ""));
    if (parts.size() != 3) {
      return null;
    }
    List<BigInteger> coefficients = new ArrayList<>();
    for (Matcher monomial = MONOMIAL.matcher(parts.get(0)); monomial.find(); ) {
      int degree =
          monomial.group(2) == null
              ? 0
              : monomial.group(3) == null ? 1 : Integer.parseInt(monomial.group(3));
      addMonomial(coefficients, degree, integer(monomial.group(1)));
    }
    return Terms.literal(
        AlgebraicValue.between(coefficients, fraction(parts.get(1)), fraction(parts.get(2))));
  }

  private static Rational fraction(String text) {
    Matcher parts = Pattern.compile("\\(*(-?[0-9]+)(?:/([0-9]+))?\\)*").matcher(text);
    if (!parts.matches()) {
      throw new InvalidArgumentException(
          "expected a fraction, but found '" + Lexer.excerpt(text) + "'");
    }
    return new Rational(
        integer(parts.group(1)), parts.group(2) == null ? BigInteger.ONE : integer(parts.group(2)));
  }

  /** Returns the root that {@code (root-obj polynomial index)} stands for. */
  static Term root(SExpression polynomial, int index) {
    List<BigInteger> coefficients = new ArrayList<>();
    for (SExpression monomial : operandsOf("+", polynomial)) {
      BigInteger coefficient = BigInteger.ONE;
      long degree = 0;
      for (SExpression factor : operandsOf("*", monomial)) {
        List<SExpression> power = operandsOf("^", factor);
        List<SExpression> negated = operandsOf("-", factor);
        if (power.size() == 2 || factor instanceof SExpression.Symbol) {
          degree += power.size() == 2 ? ExpressionReader.index(power.get(1)) : 1;
        } else if (negated.size() == 1 && !negated.get(0).equals(factor)) {
          coefficient = coefficient.multiply(ExpressionReader.integer(negated.get(0)).negate());
        } else {
          coefficient = coefficient.multiply(ExpressionReader.integer(factor));
        }
      }
      addMonomial(coefficients, degree, coefficient);
    }
    return Terms.literal(AlgebraicValue.root(coefficients, index));
  }

  private static List<SExpression> operandsOf(String operator, SExpression expression) {
    return expression instanceof SExpression.Group group
            && group.items().indexOf(new SExpression.Symbol(operator)) == 0
        ? group.items().subList(1, group.items().size())
        : List.of(expression);
  }

  static void requireDegree(long degree) {
    if (degree < 0 || degree > DEGREE_LIMIT) {
      throw new LimitExceededException(
          "the degree " + degree + " is outside the limits of 0 and " + DEGREE_LIMIT);
    }
  }

  private static void addMonomial(
      List<BigInteger> coefficients, long degree, BigInteger coefficient) {
    requireDegree(degree);
    while (coefficients.size() <= degree) {
      coefficients.add(BigInteger.ZERO);
    }
    coefficients.set((int) degree, coefficients.get((int) degree).add(coefficient));
  }
}
