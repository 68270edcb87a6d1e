package org.concordsmt.api.internal;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.concordsmt.api.Rational;

/**
 * A polynomial in one variable, up to a positive factor: its coefficients are coprime integers.
 * That keeps its roots and its sign, which is all that algebraic numbers need.
 *
 * @param coefficients from the constant term upwards; none for the zero polynomial
 */
public record Polynomial(List<BigInteger> coefficients) {
  /** Drops leading zeros and the common factor. */
  public Polynomial {
    int length = coefficients.size();
    while (length > 0 && coefficients.get(length - 1).signum() == 0) {
      length--;
    }
    BigInteger content = coefficients.stream().reduce(BigInteger.ZERO, BigInteger::gcd);
    coefficients = coefficients.stream().limit(length).map(c -> c.divide(content)).toList();
  }

  /** Returns a positive multiple of the polynomial with these coefficients. */
  public static Polynomial ofRationals(List<Rational> coefficients) {
    BigInteger multiple = BigInteger.ONE;
    for (Rational coefficient : coefficients) {
      multiple =
          multiple.multiply(
              coefficient.denominator().divide(multiple.gcd(coefficient.denominator())));
    }
    Rational factor = Rational.of(multiple);
    return new Polynomial(coefficients.stream().map(c -> c.multiply(factor).numerator()).toList());
  }

  /** Returns the degree, which is -1 for the zero polynomial. */
  public int degree() {
    return coefficients.size() - 1;
  }

  /** Returns the coefficient of the highest power. */
  public BigInteger leading() {
    return coefficients.get(degree());
  }

  /** Returns the sign at a point. */
  public int signAt(Rational point) {
    BigInteger sum = BigInteger.ZERO;
    BigInteger scale = BigInteger.ONE;
    for (BigInteger coefficient : Lists.reverse(coefficients)) {
      sum = sum.multiply(point.numerator()).add(coefficient.multiply(scale));
      scale = scale.multiply(point.denominator());
    }
    return sum.signum();
  }

  /** Returns the polynomial that has each root of this one once, and a positive leading term. */
  public Polynomial squareFree() {
    Polynomial divisor = gcd(derivative());
    List<BigInteger> rest = new ArrayList<>(coefficients);
    BigInteger[] quotient = new BigInteger[degree() - divisor.degree() + 1];
    for (int shift = quotient.length - 1; shift >= 0; shift--) {
      quotient[shift] = rest.get(shift + divisor.degree()).divide(divisor.leading());
      divisor.subtractFrom(rest, quotient[shift], shift);
    }
    Polynomial result = new Polynomial(List.of(quotient));
    return result.leading().signum() < 0 ? result.negate() : result;
  }

  /** Returns a polynomial whose roots are those that both have. */
  public Polynomial gcd(Polynomial other) {
    Polynomial larger = this;
    Polynomial smaller = other;
    while (smaller.degree() >= 0) {
      Polynomial remainder = larger.remainder(smaller);
      larger = smaller;
      smaller = remainder;
    }
    return larger;
  }

  /** Returns the Sturm sequence, whose changes of sign count roots. */
  List<Polynomial> sturmSequence() {
    List<Polynomial> sequence = new ArrayList<>(List.of(this));
    for (Polynomial next = derivative();
        next.degree() >= 0;
        next = sequence.get(sequence.size() - 2).remainder(next).negate()) {
      sequence.add(next);
    }
    return sequence;
  }

  private Polynomial derivative() {
    return new Polynomial(
        IntStream.rangeClosed(1, degree())
            .mapToObj(i -> coefficients.get(i).multiply(BigInteger.valueOf(i)))
            .toList());
  }

  private Polynomial negate() {
    return new Polynomial(Lists.transform(coefficients, BigInteger::negate));
  }

  private Polynomial remainder(Polynomial divisor) {
    List<BigInteger> rest = new ArrayList<>(coefficients);
    BigInteger scale = divisor.leading().abs();
    for (int shift = degree() - divisor.degree(); shift >= 0; shift--) {
      BigInteger top = rest.get(shift + divisor.degree());
      rest.replaceAll(scale::multiply);
      divisor.subtractFrom(rest, divisor.leading().signum() < 0 ? top.negate() : top, shift);
    }
    return new Polynomial(rest);
  }

  private void subtractFrom(List<BigInteger> target, BigInteger factor, int shift) {
    for (int i = 0; i <= degree(); i++) {
      target.set(i + shift, target.get(i + shift).subtract(coefficients.get(i).multiply(factor)));
    }
  }
}
