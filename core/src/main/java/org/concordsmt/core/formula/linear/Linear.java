package org.concordsmt.core.formula.linear;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.concordsmt.api.Rational;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.formula.term.Term;

/**
 * A constant plus multiples of atoms, which are integer or real terms that are not looked into.
 *
 * @param coefficients none of them zero
 */
public record Linear(ImmutableMap<Term, Rational> coefficients, Rational constant) {
  public static final Rational MINUS_ONE = Rational.ONE.negate();

  public static Linear of(Rational constant) {
    return new Linear(ImmutableMap.of(), constant);
  }

  public static Linear of(Term atom) {
    return new Linear(ImmutableMap.of(atom, Rational.ONE), Rational.ZERO);
  }

  public boolean isConstant() {
    return coefficients.isEmpty();
  }

  /** Tells whether every atom is an integer. */
  public boolean isIntegral() {
    return coefficients.keySet().stream().allMatch(atom -> atom.sort().kind() == SortKind.INTEGER);
  }

  public Rational coefficient(Term atom) {
    return Objects.requireNonNullElse(coefficients.get(atom), Rational.ZERO);
  }

  public Linear plus(Linear other) {
    Map<Term, Rational> sum = new LinkedHashMap<>(coefficients);
    other.coefficients.forEach((atom, factor) -> sum.merge(atom, factor, Rational::add));
    sum.values().removeIf(factor -> factor.signum() == 0);
    return new Linear(ImmutableMap.copyOf(sum), constant.add(other.constant));
  }

  public Linear minus(Linear other) {
    return plus(other.times(MINUS_ONE));
  }

  public Linear times(Rational factor) {
    return factor.signum() == 0
        ? of(Rational.ZERO)
        : new Linear(
            ImmutableMap.copyOf(Maps.transformValues(coefficients, factor::multiply)),
            constant.multiply(factor));
  }

  public Linear substitute(Term atom, Linear replacement) {
    Rational factor = coefficient(atom);
    return factor.signum() == 0 ? this : plus(replacement.minus(of(atom)).times(factor));
  }

  /** Returns the value of {@code atom} at which this is zero. */
  public Linear solveFor(Term atom) {
    return substitute(atom, of(Rational.ZERO)).times(MINUS_ONE.divide(coefficient(atom)));
  }

  public Rational valueAt(Function<Term, Rational> atomValues) {
    Rational sum = constant;
    for (Map.Entry<Term, Rational> entry : coefficients.entrySet()) {
      sum = sum.add(entry.getValue().multiply(atomValues.apply(entry.getKey())));
    }
    return sum;
  }

  /** Returns the least positive factor that makes every number here whole. */
  public BigInteger commonDenominator() {
    return coefficients.values().stream()
        .map(Rational::denominator)
        .reduce(constant.denominator(), Linear::lcm);
  }

  /** Returns the positive factor that makes the coefficients whole, without a common divisor. */
  public Rational primitiveFactor() {
    BigInteger denominator =
        coefficients.values().stream()
            .map(Rational::denominator)
            .reduce(BigInteger.ONE, Linear::lcm);
    BigInteger divisor =
        coefficients.values().stream()
            .map(Rational::numerator)
            .reduce(BigInteger.ZERO, BigInteger::gcd);
    return new Rational(denominator, divisor.max(BigInteger.ONE));
  }

  public static BigInteger lcm(BigInteger a, BigInteger b) {
    return a.divide(a.gcd(b)).multiply(b).abs();
  }
}
