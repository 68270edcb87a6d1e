package org.concordsmt.javasmt.bridge;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.concordsmt.api.AlgebraicValue;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.DatatypeValue;
import org.concordsmt.api.FloatingPointValue;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.RoundingMode;
import org.concordsmt.api.Sort;
import org.concordsmt.api.StringValue;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.value.ValueTerms;
import org.sosy_lab.common.rationals.Rational;
import org.sosy_lab.java_smt.api.FloatingPointNumber;
import org.sosy_lab.java_smt.api.FloatingPointRoundingMode;

/** The Java objects that JavaSMT uses for values. */
final class JavaValues {
  /** JavaSMT has no irrational numbers, so they come this close. */
  private static final org.concordsmt.api.Rational TOLERANCE =
      new org.concordsmt.api.Rational(BigInteger.ONE, BigInteger.TEN.pow(50));

  private JavaValues() {}

  /** Returns the object for a value. One that has none, such as an array, comes as its formula. */
  static Object of(Value value) {
    if (value instanceof BooleanValue truth) {
      return truth.value();
    } else if (value instanceof IntegerValue integer) {
      return integer.value();
    } else if (value instanceof BitvectorValue bits) {
      return bits.unsigned();
    } else if (value instanceof org.concordsmt.api.Rational fraction) {
      return fraction.isInteger()
          ? fraction.numerator()
          : Rational.of(fraction.numerator(), fraction.denominator());
    } else if (value instanceof AlgebraicValue root) {
      return of(root.approximate(TOLERANCE));
    } else if (value instanceof StringValue string) {
      return string.text();
    } else if (value instanceof DatatypeValue element) {
      return element.constructor().name();
    } else if (value instanceof RoundingMode mode) {
      return FloatingPointRoundingMode.valueOf(mode.name());
    } else if (value instanceof FloatingPointValue number) {
      Sort<?> format = number.sort();
      return FloatingPointNumber.of(
          number.bits().testBit(format.width() - 1),
          BigInteger.valueOf(number.biasedExponent()),
          number.fraction(),
          format.exponentWidth(),
          format.significandWidth() - 1);
    }
    return Wrapped.of(ValueTerms.toTerm(value));
  }

  /** Reads a decimal or a fraction, such as "-1.5e3" or "3/4". */
  static org.concordsmt.api.Rational parse(String number) {
    int slash = number.indexOf('/');
    return slash < 0
        ? org.concordsmt.api.Rational.of(new BigDecimal(number))
        : Errors.building(
            () ->
                new org.concordsmt.api.Rational(
                    new BigInteger(number.substring(0, slash)),
                    new BigInteger(number.substring(slash + 1))));
  }
}
