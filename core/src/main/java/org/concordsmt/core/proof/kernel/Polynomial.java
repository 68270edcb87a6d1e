package org.concordsmt.core.proof.kernel;

import com.google.common.collect.Comparators;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.concordsmt.api.Rational;

/**
 * A sum of monomials in normal form.
 *
 * @param terms the coefficients that are not zero. A monomial is the sorted numbers of its factors,
 *     so the constant comes first
 */
public record Polynomial(ImmutableSortedMap<List<Integer>, Rational> terms) {
  private static final Comparator<Iterable<Integer>> ORDER =
      Comparators.lexicographical(Comparator.<Integer>naturalOrder());

  /** Returns a constant. */
  public static Polynomial of(Rational constant) {
    return of(Map.of(List.of(), constant));
  }

  /** Returns the factor with a number. */
  public static Polynomial factor(int number) {
    return of(Map.of(List.of(number), Rational.ONE));
  }

  private static Polynomial of(Map<List<Integer>, Rational> coefficients) {
    return new Polynomial(
        ImmutableSortedMap.copyOf(
            Maps.filterValues(coefficients, value -> value.signum() != 0), ORDER));
  }

  /** Adds polynomials. */
  public static Polynomial sum(List<Polynomial> addends) {
    Map<List<Integer>, Rational> sum = new HashMap<>();
    addends.forEach(
        addend ->
            addend.terms.forEach((monomial, value) -> sum.merge(monomial, value, Rational::add)));
    return of(sum);
  }

  /** Subtracts. */
  public Polynomial minus(Polynomial other) {
    return sum(List.of(this, other.map(Rational::negate)));
  }

  /** Multiplies. */
  public Polynomial times(Polynomial other) {
    Map<List<Integer>, Rational> product = new HashMap<>();
    terms.forEach(
        (a, x) ->
            other.terms.forEach(
                (b, y) ->
                    product.merge(
                        ImmutableList.sortedCopyOf(Iterables.concat(a, b)),
                        x.multiply(y),
                        Rational::add)));
    return of(product);
  }

  Polynomial map(UnaryOperator<Rational> change) {
    return of(new HashMap<>(Maps.transformValues(terms, change::apply)));
  }

  /** Returns the constant term. */
  public Rational constant() {
    return Objects.requireNonNullElse(terms.get(List.of()), Rational.ZERO);
  }

  /** Returns the other terms. */
  public ImmutableSortedMap<List<Integer>, Rational> variablePart() {
    return terms.tailMap(List.of(), false);
  }
}
