package org.concordsmt.core.proof.kernel;

import com.google.common.base.Preconditions;
import com.google.common.collect.BiMap;
import com.google.common.collect.HashBiMap;
import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.concordsmt.api.Rational;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.term.Term;

/**
 * The atoms of arithmetic, each of which says that a polynomial is not negative, and the clauses
 * that tie them together.
 */
public final class Bounds {
  /** That a polynomial is above zero, or unless it is strict, at zero. */
  public record Bound(Polynomial polynomial, boolean strict) {
    Bound negate() {
      return new Bound(polynomial.map(Rational::negate), !strict);
    }
  }

  final Polynomials polynomials = new Polynomials();
  private final Clauses clauses;
  private final BiMap<Bound, Integer> atoms = HashBiMap.create();

  Bounds(Clauses clauses) {
    this.clauses = clauses;
  }

  /** Returns the variables that stand for bounds. */
  public List<Integer> atoms() {
    return List.copyOf(atoms.values());
  }

  /** Returns the terms that the numbers in a monomial stand for. */
  public List<Term> factors() {
    return Collections.unmodifiableList(polynomials.factors);
  }

  /** Returns the normal form of a number. */
  public Polynomial polynomial(Term number) {
    return polynomials.apply(number);
  }

  /** Returns the literal that is true just if a bound on numbers holds. */
  public int literal(Bound bound) {
    Bound normal = normalize(bound);
    Collection<Rational> coefficients = normal.polynomial().variablePart().values();
    if (coefficients.isEmpty()) {
      return normal.polynomial().constant().signum() >= (normal.strict() ? 1 : 0)
          ? Clauses.TRUE
          : Clauses.FALSE;
    }
    return coefficients.iterator().next().signum() > 0
        ? atoms.computeIfAbsent(normal, unused -> clauses.newVariable())
        : -atoms.computeIfAbsent(normalize(normal.negate()), unused -> clauses.newVariable());
  }

  /** Returns what a literal says. */
  public Bound meaning(int literal) {
    Bound atom = atoms.inverse().get(Math.abs(literal));
    if (atom == null) {
      throw new IllegalArgumentException(literal + " is no bound");
    }
    return literal > 0 ? atom : normalize(atom.negate());
  }

  /**
   * Scales the coefficients to integers without a common divisor. If the sum is then an integer,
   * the bound is rounded.
   */
  private Bound normalize(Bound bound) {
    BigInteger numerator = BigInteger.ZERO;
    BigInteger denominator = BigInteger.ONE;
    boolean integral = true;
    for (Map.Entry<List<Integer>, Rational> term : bound.polynomial().variablePart().entrySet()) {
      numerator = numerator.gcd(term.getValue().numerator());
      denominator =
          denominator.multiply(
              term.getValue().denominator().divide(denominator.gcd(term.getValue().denominator())));
      integral &=
          term.getKey().stream()
              .allMatch(factor -> polynomials.factors.get(factor).sort().equals(Sort.INTEGER));
    }
    if (numerator.signum() == 0) {
      return bound;
    }
    Polynomial scaled =
        bound.polynomial().map(Rational.ONE.divide(new Rational(numerator, denominator))::multiply);
    if (!integral) {
      return new Bound(scaled, bound.strict());
    }
    Rational constant = scaled.constant();
    Rational slack =
        bound.strict() && constant.isInteger()
            ? Rational.ONE
            : constant.subtract(Rational.of(constant.floor()));
    return new Bound(scaled.minus(Polynomial.of(slack)), false);
  }

  /**
   * Adds that some literals do not all hold, by Farkas' lemma.
   *
   * @throws IllegalArgumentException unless the weights are positive, and the weighted sum of the
   *     bounds is a false one without a variable
   */
  public void exclude(Map<Integer, Rational> weights) {
    List<Polynomial> addends = new ArrayList<>();
    boolean strict = false;
    for (Map.Entry<Integer, Rational> weight : weights.entrySet()) {
      Preconditions.checkArgument(weight.getValue().signum() > 0, "a weight is not positive");
      Bound bound = meaning(weight.getKey());
      addends.add(bound.polynomial().map(weight.getValue()::multiply));
      strict |= bound.strict();
    }
    Preconditions.checkArgument(
        literal(new Bound(Polynomial.sum(addends), strict)) == Clauses.FALSE,
        "the bounds add up to no contradiction");
    clauses.add(Words.not(Ints.toArray(weights.keySet())));
  }

  /** Adds that two bounds give the bound on their product. */
  public void multiply(int first, int second) {
    Bound a = meaning(first);
    Bound b = meaning(second);
    clauses.add(
        -first,
        -second,
        literal(new Bound(a.polynomial().times(b.polynomial()), a.strict() && b.strict())));
  }

  /** Returns the literal of {@code a > b} or {@code a >= b}. */
  int above(Term a, Term b, boolean strict) {
    return literal(new Bound(polynomial(a).minus(polynomial(b)), strict));
  }
}
