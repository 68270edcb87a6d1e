package org.concordsmt.core.text.smtlib.print;

import java.math.BigInteger;
import org.concordsmt.api.AlgebraicValue;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.ElementValue;
import org.concordsmt.api.FiniteFieldValue;
import org.concordsmt.api.FloatingPointValue;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.PrintOptions.Radix;
import org.concordsmt.api.Rational;
import org.concordsmt.api.RoundingMode;
import org.concordsmt.api.Sort;
import org.concordsmt.api.StringValue;
import org.concordsmt.api.Value;
import org.concordsmt.core.text.smtlib.syntax.Names;
import org.concordsmt.core.text.smtlib.syntax.StringLiterals;

/** Spells the values that have no parts. */
final class Literals {
  private static final int MOST_LEADING_ZERO_BITS = 512;

  private Literals() {}

  static String print(Value value, Radix radix, Naming naming) {
    if (value instanceof BitvectorValue vector) {
      return bitvector(vector.width(), vector.unsigned(), radix);
    } else if (value instanceof BooleanValue truth) {
      return Boolean.toString(truth.value());
    } else if (value instanceof IntegerValue integer) {
      return integer(integer.value());
    } else if (value instanceof Rational fraction) {
      String numerator = fraction.numerator().abs() + ".0";
      return signed(
          fraction.signum(),
          fraction.isInteger()
              ? numerator
              : "(/ " + numerator + " " + fraction.denominator() + ".0)");
    } else if (value instanceof StringValue string) {
      return StringLiterals.encode(string);
    } else if (value instanceof RoundingMode mode) {
      return mode.smtName();
    } else if (value instanceof FloatingPointValue number) {
      return floatingPoint(number, radix);
    } else if (value instanceof FiniteFieldValue element) {
      return "(as ff" + element.value() + " " + element.sort() + ")";
    } else if (value instanceof ElementValue element) {
      String name = "@" + Names.escape(element.sort().name()) + "_" + element.index();
      return Expressions.list("as", name, naming.sort(element.sort()));
    }
    return root((AlgebraicValue) value);
  }

  private static String integer(BigInteger value) {
    return signed(value.signum(), value.abs().toString());
  }

  private static String signed(int sign, String magnitude) {
    return sign < 0 ? "(- " + magnitude + ")" : magnitude;
  }

  private static String bitvector(int width, BigInteger value, Radix radix) {
    if (radix == Radix.DECIMAL
        || (radix == Radix.AUTOMATIC
            && value.bitLength() <= Long.SIZE
            && width - value.bitLength() > MOST_LEADING_ZERO_BITS)) {
      return "(_ bv" + value + " " + width + ")";
    }
    int bitsPerDigit = radix != Radix.BINARY && width % 4 == 0 ? 4 : 1;
    StringBuilder text = new StringBuilder(bitsPerDigit == 4 ? "#x" : "#b");
    for (int top = width - 1; top >= 0; top -= bitsPerDigit) {
      int digit = 0;
      for (int i = 0; i < bitsPerDigit; i++) {
        digit = 2 * digit + (value.testBit(top - i) ? 1 : 0);
      }
      text.append(Character.forDigit(digit, 16));
    }
    return text.toString();
  }

  private static String floatingPoint(FloatingPointValue number, Radix radix) {
    Sort<?> sort = number.sort();
    String format = " " + sort.exponentWidth() + " " + sort.significandWidth() + ")";
    String sign = number.isNegative() ? "(_ -" : "(_ +";
    if (!number.isFinite()) {
      return (number.isInfinite() ? sign + "oo" : "(_ NaN") + format;
    }
    if (number.isZero()) {
      return sign + "zero" + format;
    }
    Radix parts = radix == Radix.AUTOMATIC ? Radix.BINARY : radix;
    return "(fp "
        + (number.isNegative() ? "#b1 " : "#b0 ")
        + bitvector(sort.exponentWidth(), BigInteger.valueOf(number.biasedExponent()), parts)
        + " "
        + bitvector(sort.significandWidth() - 1, number.fraction(), parts)
        + ")";
  }

  private static String root(AlgebraicValue number) {
    StringBuilder text = new StringBuilder("(root-obj (+");
    for (int degree = number.coefficients().size() - 1; degree >= 0; degree--) {
      BigInteger coefficient = number.coefficients().get(degree);
      String power = degree == 1 ? "x" : "(^ x " + degree + ")";
      if (coefficient.signum() != 0) {
        text.append(' ')
            .append(
                degree == 0
                    ? integer(coefficient)
                    : coefficient.equals(BigInteger.ONE)
                        ? power
                        : "(* " + integer(coefficient) + " " + power + ")");
      }
    }
    return text.append(") ").append(number.rootIndex()).append(')').toString();
  }
}
