package org.concordsmt.core.formula.eval;

import com.google.common.collect.Lists;
import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.concordsmt.api.AlgebraicValue;
import org.concordsmt.api.Rational;
import org.concordsmt.api.RealValue;
import org.concordsmt.api.internal.Polynomial;
import org.concordsmt.api.internal.RealRoots;
import org.concordsmt.api.internal.RealRoots.Bracket;

/**
 * Exact arithmetic on roots of polynomials. Each operation finds a polynomial that has the result
 * among its roots, and then narrows the operands until only one root is left in reach.
 */
final class AlgebraicNumbers {
  private static final int MAX_DEGREE = 40;
  private static final Rational SHRINK = Rational.of(1, 256);

  private final Fuel fuel;
  private final Map<Polynomial, RealRoots> solved = new HashMap<>();

  /** A number inside a bracket that can be made as narrow as needed. */
  private final class Enclosure {
    final RealRoots roots;
    Bracket bracket;

    Enclosure(RealValue number) {
      roots = rootsOf(polynomialOf(number));
      bracket = roots.isolate(number instanceof AlgebraicValue root ? root.rootIndex() : 1);
    }

    void narrow() {
      int degree = roots.polynomial().degree();
      fuel.spend(16L * degree);
      fuel.spendOnFraction((long) degree * bracket.high().denominator().bitLength());
      bracket = roots.narrow(bracket, bracket.width().multiply(SHRINK));
    }

    List<Rational> ends() {
      return List.of(bracket.low(), bracket.high());
    }
  }

  AlgebraicNumbers(Fuel fuel) {
    this.fuel = fuel;
  }

  static boolean canCombine(RealValue left, RealValue right) {
    return (long) polynomialOf(left).degree() * polynomialOf(right).degree() <= MAX_DEGREE;
  }

  RealValue normalize(AlgebraicValue number) {
    RealRoots roots = rootsOf(polynomialOf(number));
    Undecided.unless(number.rootIndex() <= roots.count());
    return roots.root(number.rootIndex());
  }

  RealValue add(RealValue left, RealValue right) {
    return combine(
        left,
        right,
        Rational::add,
        (a, b, k) -> {
          Rational sum = Rational.ZERO;
          for (int i = 0; i <= k; i++) {
            sum =
                sum.add(
                    Rational.of(BigIntegerMath.binomial(k, i))
                        .multiply(a.get(i))
                        .multiply(b.get(k - i)));
          }
          return sum;
        });
  }

  RealValue multiply(RealValue left, RealValue right) {
    return combine(left, right, Rational::multiply, (a, b, k) -> a.get(k).multiply(b.get(k)));
  }

  RealValue invert(AlgebraicValue number) {
    Enclosure operand = new Enclosure(number);
    while (operand.bracket.low().signum() * operand.bracket.high().signum() <= 0) {
      operand.narrow();
    }
    return locate(
        new Polynomial(Lists.reverse(number.coefficients())),
        List.of(operand),
        () -> Lists.transform(operand.ends(), Rational.ONE::divide));
  }

  RealValue squareRoot(RealValue number) {
    List<BigInteger> ofSquare = new ArrayList<>();
    polynomialOf(number)
        .coefficients()
        .forEach(coefficient -> Collections.addAll(ofSquare, coefficient, BigInteger.ZERO));
    RealRoots roots = rootsOf(new Polynomial(ofSquare));
    // Taking square roots keeps the order of the roots that are not negative, so count from the
    // top.
    int above =
        number instanceof AlgebraicValue root
            ? rootsOf(polynomialOf(root)).count() - root.rootIndex()
            : 0;
    return roots.root(roots.count() - above);
  }

  int compare(RealValue left, RealValue right) {
    Enclosure a = new Enclosure(left);
    Enclosure b = new Enclosure(right);
    Polynomial common = a.roots.polynomial().gcd(b.roots.polynomial());
    if (common.degree() > 0) {
      Rational low = Collections.max(List.of(a.bracket.low(), b.bracket.low()));
      Rational high = Collections.min(List.of(a.bracket.high(), b.bracket.high()));
      if (rootsOf(common).countUpTo(high) > rootsOf(common).countUpTo(low)) {
        return 0;
      }
    }
    while (a.bracket.high().compareTo(b.bracket.low()) > 0
        && b.bracket.high().compareTo(a.bracket.low()) > 0) {
      a.narrow();
      b.narrow();
    }
    return a.bracket.high().compareTo(b.bracket.high());
  }

  <T> T round(AlgebraicValue number, Function<Rational, T> steps) {
    Enclosure enclosure = new Enclosure(number);
    while (!steps.apply(enclosure.bracket.low()).equals(steps.apply(enclosure.bracket.high()))) {
      enclosure.narrow();
    }
    return steps.apply(enclosure.bracket.high());
  }

  /**
   * Gives the sum of the k-th powers of all results, from those sums over the roots of each
   * operand.
   */
  private interface PowerSumRule {
    Rational apply(List<Rational> left, List<Rational> right, int k);
  }

  private RealValue combine(
      RealValue left, RealValue right, BinaryOperator<Rational> operator, PowerSumRule rule) {
    Enclosure a = new Enclosure(left);
    Enclosure b = new Enclosure(right);
    int degree = a.roots.polynomial().degree() * b.roots.polynomial().degree();
    fuel.spend(16L * degree * degree);
    List<Rational> leftSums = powerSums(a.roots.polynomial(), degree);
    List<Rational> rightSums = powerSums(b.roots.polynomial(), degree);
    Polynomial polynomial =
        fromPowerSums(
            IntStream.rangeClosed(0, degree)
                .mapToObj(k -> rule.apply(leftSums, rightSums, k))
                .toList());
    return locate(
        polynomial,
        List.of(a, b),
        () ->
            a.ends().stream()
                .flatMap(x -> b.ends().stream().map(y -> operator.apply(x, y)))
                .toList());
  }

  private RealValue locate(
      Polynomial polynomial, List<Enclosure> operands, Supplier<List<Rational>> extremes) {
    RealRoots roots = rootsOf(polynomial);
    while (true) {
      List<Rational> corners = extremes.get();
      Rational low = Collections.min(corners);
      Rational high = Collections.max(corners);
      int index = roots.countUpTo(high);
      // Counting excludes the lower end, so step below it.
      if (index - roots.countUpTo(low.subtract(high.subtract(low))) == 1) {
        return roots.root(index);
      }
      operands.forEach(Enclosure::narrow);
    }
  }

  /**
   * Returns the sums of the powers 0 to {@code count} of all complex roots, by Newton's identities.
   */
  private static List<Rational> powerSums(Polynomial polynomial, int count) {
    int degree = polynomial.degree();
    List<Rational> monic =
        Lists.reverse(polynomial.coefficients()).stream()
            .map(c -> new Rational(c, polynomial.leading()))
            .toList();
    List<Rational> sums = new ArrayList<>(List.of(Rational.of(degree, 1)));
    for (int k = 1; k <= count; k++) {
      Rational sum = k <= degree ? monic.get(k).multiply(Rational.of(k, 1)) : Rational.ZERO;
      for (int i = 1; i < k && i <= degree; i++) {
        sum = sum.add(monic.get(i).multiply(sums.get(k - i)));
      }
      sums.add(sum.negate());
    }
    return sums;
  }

  private static Polynomial fromPowerSums(List<Rational> sums) {
    List<Rational> monic = new ArrayList<>(List.of(Rational.ONE));
    for (int k = 1; k < sums.size(); k++) {
      Rational sum = Rational.ZERO;
      for (int i = 0; i < k; i++) {
        sum = sum.add(monic.get(i).multiply(sums.get(k - i)));
      }
      monic.add(sum.divide(Rational.of(-k, 1)));
    }
    return Polynomial.ofRationals(Lists.reverse(monic));
  }

  private static Polynomial polynomialOf(RealValue number) {
    return new Polynomial(
        number instanceof Rational fraction
            ? List.of(fraction.numerator().negate(), fraction.denominator())
            : ((AlgebraicValue) number).coefficients());
  }

  private RealRoots rootsOf(Polynomial polynomial) {
    return solved.computeIfAbsent(
        polynomial,
        key -> {
          long degree = key.degree();
          long bits = key.coefficients().stream().mapToInt(BigInteger::bitLength).max().orElse(0);
          Undecided.unless(degree <= 2 * MAX_DEGREE);
          fuel.spend(degree * degree * (bits + degree) / 4);
          fuel.spendOnFraction(4 * degree * bits);
          return new RealRoots(key);
        });
  }
}
