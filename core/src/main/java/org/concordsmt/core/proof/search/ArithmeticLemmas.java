package org.concordsmt.core.proof.search;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.concordsmt.api.Rational;
import org.concordsmt.api.Sort;
import org.concordsmt.core.proof.kernel.Bounds;
import org.concordsmt.core.proof.kernel.Polynomial;

/** Finds what is wrong with the bounds that an assignment makes true. */
final class ArithmeticLemmas {
  private static final int MOST_BOUNDS_TO_MULTIPLY = 60;

  private final Bounds bounds;
  private final SatSolver solver;
  private final Set<List<Integer>> multiplied = new HashSet<>();
  private final Set<List<Integer>> nonlinear = new LinkedHashSet<>();
  private final Map<Integer, Bounds.Bound> meanings = new HashMap<>();
  private final Map<Map<List<Integer>, Rational>, NavigableMap<Rational, Integer>> chains =
      new HashMap<>();
  private int chained;
  private List<Integer> literals = List.of();
  private long work;

  ArithmeticLemmas(Bounds bounds, SatSolver solver) {
    this.bounds = bounds;
    this.solver = solver;
  }

  long work() {
    return work;
  }

  private Bounds.Bound meaning(int literal) {
    return meanings.computeIfAbsent(literal, bounds::meaning);
  }

  /**
   * Adds that each new bound implies the next weaker one on the same sum, which spares the SAT
   * solver many wrong guesses.
   */
  void orderBounds() {
    List<Integer> atoms = bounds.atoms();
    for (; chained < atoms.size(); chained++) {
      int atom = atoms.get(chained);
      Bounds.Bound bound = meaning(atom);
      Rational constant = bound.polynomial().constant();
      NavigableMap<Rational, Integer> chain =
          chains.computeIfAbsent(bound.polynomial().variablePart(), unused -> new TreeMap<>());
      Optional.ofNullable(chain.higherEntry(constant))
          .ifPresent(weaker -> imply(atom, weaker.getValue()));
      Optional.ofNullable(chain.lowerEntry(constant))
          .ifPresent(stronger -> imply(stronger.getValue(), atom));
      Integer twin = chain.putIfAbsent(constant, atom);
      if (twin != null) {
        imply(bound.strict() ? atom : twin, bound.strict() ? twin : atom);
      }
    }
  }

  private void imply(int stronger, int weaker) {
    bounds.exclude(ImmutableMap.of(stronger, Rational.ONE, -weaker, Rational.ONE));
  }

  /**
   * Returns values for the monomials, or else adds a clause or an atom that rules the present ones
   * out.
   */
  Optional<Map<List<Integer>, Rational>> solve(Runnable checkpoint) {
    literals = bounds.atoms().stream().map(atom -> solver.holds(atom) ? atom : -atom).toList();
    Simplex simplex = new Simplex(Lists.transform(literals, this::meaning));
    Map<Integer, Rational> conflict = simplex.findConflict(checkpoint);
    work += simplex.work() + 10L * literals.size();
    if (!conflict.isEmpty()) {
      Map<Integer, Rational> weights = new LinkedHashMap<>();
      conflict.forEach((position, weight) -> weights.put(literals.get(position), weight));
      bounds.exclude(weights);
      return Optional.empty();
    }
    Map<List<Integer>, Rational> values = simplex.solution();
    values.keySet().stream().filter(monomial -> monomial.size() > 1).forEach(nonlinear::add);
    return Optional.of(values);
  }

  /** Adds an atom that splits at an integer's fractional value, and tells whether there is one. */
  boolean branch(Map<List<Integer>, Rational> values) {
    for (Map.Entry<List<Integer>, Rational> value : values.entrySet()) {
      int factor = value.getKey().get(0);
      if (value.getKey().size() == 1
          && !value.getValue().isInteger()
          && bounds.factors().get(factor).sort().equals(Sort.INTEGER)) {
        bounds.literal(
            new Bounds.Bound(
                Polynomial.factor(factor).minus(Polynomial.of(value.getValue())), false));
        return true;
      }
    }
    return false;
  }

  /** Adds the products of true bounds that have no new monomial, and tells whether there is any. */
  boolean multiply() {
    if (nonlinear.isEmpty() || literals.size() > MOST_BOUNDS_TO_MULTIPLY) {
      return false;
    }
    int before = multiplied.size() + bounds.atoms().size();
    Set<List<Integer>> wanted = new HashSet<>();
    for (List<Integer> monomial : nonlinear) {
      for (int i = 0; i < monomial.size(); i++) {
        wanted.add(monomial.subList(0, i + 1));
        bounds.literal(new Bounds.Bound(Polynomial.factor(monomial.get(i)), false));
        bounds.literal(new Bounds.Bound(Polynomial.factor(monomial.get(i)), true));
      }
    }
    for (int a : literals) {
      for (int b : literals) {
        work += 20;
        if (a <= b
            && meaning(a).polynomial().times(meaning(b).polynomial()).terms().keySet().stream()
                .allMatch(monomial -> monomial.size() < 2 || wanted.contains(monomial))
            && multiplied.add(List.of(a, b))) {
          bounds.multiply(a, b);
        }
      }
    }
    return multiplied.size() + bounds.atoms().size() > before;
  }
}
