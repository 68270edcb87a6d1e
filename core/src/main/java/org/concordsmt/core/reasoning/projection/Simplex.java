package org.concordsmt.core.reasoning.projection;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.concordsmt.api.Rational;
import org.concordsmt.core.formula.linear.Linear;
import org.concordsmt.core.formula.term.Term;

/**
 * Refutes linear constraints over the rationals. By Farkas' lemma, constraints that have no
 * solution have multiples whose sum is a false statement about numbers, and this finds those
 * multiples.
 *
 * <p>Each constraint's form is a variable of the tableau, whose only bound is zero. The atoms are
 * unbounded, so they are eliminated first. The rest is the dual simplex method with Bland's rule.
 */
final class Simplex {
  /** The key of the constant in a row. Constraints have their positions, and atoms follow. */
  private static final int CONSTANT = -1;

  private final List<Constraint> constraints;

  /** For each basic constraint, its form as a combination of the others. */
  private final SortedMap<Integer, SortedMap<Integer, Rational>> rows = new TreeMap<>();

  private Simplex(List<Constraint> constraints) {
    this.constraints = constraints;
  }

  /**
   * Returns a factor for some of the constraints, by their positions; empty if they have a
   * solution. Only an equation gets a negative one.
   *
   * @param checkpoint runs before each pivot, and may throw
   */
  static Optional<Map<Integer, Rational>> refute(
      List<Constraint> constraints, Runnable checkpoint) {
    Simplex simplex = new Simplex(constraints);
    simplex.eliminateAtoms(checkpoint);
    return simplex.repair(checkpoint);
  }

  private void eliminateAtoms(Runnable checkpoint) {
    Map<Term, Integer> atoms = new LinkedHashMap<>();
    for (int i = 0; i < constraints.size(); i++) {
      Linear form = constraints.get(i).form();
      SortedMap<Integer, Rational> row = new TreeMap<>(Map.of(CONSTANT, form.constant()));
      form.coefficients()
          .forEach(
              (atom, factor) ->
                  row.put(
                      atoms.computeIfAbsent(atom, unused -> constraints.size() + atoms.size()),
                      factor));
      rows.put(i, row);
    }
    for (int atom : atoms.values()) {
      checkpoint.run();
      rows.entrySet().stream()
          .filter(row -> row.getValue().containsKey(atom))
          .min(
              Comparator.<Map.Entry<Integer, SortedMap<Integer, Rational>>, Boolean>comparing(
                      row -> !isEquation(row.getKey()))
                  .thenComparing(row -> row.getValue().size()))
          .map(Map.Entry::getKey)
          .ifPresent(basic -> pivot(basic, atom));
      rows.remove(atom);
    }
  }

  private Optional<Map<Integer, Rational>> repair(Runnable checkpoint) {
    while (true) {
      checkpoint.run();
      Optional<Integer> broken =
          rows.keySet().stream().filter(basic -> excess(basic) != 0).findFirst();
      if (broken.isEmpty()) {
        return Optional.empty();
      }
      int basic = broken.get();
      int sign = excess(basic);
      SortedMap<Integer, Rational> row = row(basic).tailMap(0);
      // Every other form stands at its bound, so it can only fall.
      Optional<Integer> entering =
          row.entrySet().stream()
              .filter(entry -> !isEquation(entry.getKey()) && entry.getValue().signum() == sign)
              .map(Map.Entry::getKey)
              .findFirst();
      if (entering.isEmpty()) {
        Map<Integer, Rational> factors = new TreeMap<>(Map.of(basic, Rational.of(sign, 1)));
        row.forEach((other, factor) -> factors.put(other, factor.multiply(Rational.of(-sign, 1))));
        return Optional.of(factors);
      }
      pivot(basic, entering.get());
    }
  }

  /** Returns 1 if a basic form is too high, -1 if it is too low, and else 0. */
  private int excess(int basic) {
    int sign = row(basic).getOrDefault(CONSTANT, Rational.ZERO).signum();
    if (sign == 0) {
      // A strict bound lies below zero by an amount as small as need be.
      Rational small = isStrict(basic) ? Rational.ONE : Rational.ZERO;
      for (Map.Entry<Integer, Rational> entry : row(basic).tailMap(0).entrySet()) {
        small = isStrict(entry.getKey()) ? small.subtract(entry.getValue()) : small;
      }
      sign = small.signum();
    }
    return isEquation(basic) ? sign : Math.max(sign, 0);
  }

  private void pivot(int leaving, int entering) {
    SortedMap<Integer, Rational> solved = Objects.requireNonNull(rows.remove(leaving));
    Rational scale = Linear.MINUS_ONE.divide(Objects.requireNonNull(solved.remove(entering)));
    solved.put(leaving, Linear.MINUS_ONE);
    solved.replaceAll((unused, factor) -> factor.multiply(scale));
    for (SortedMap<Integer, Rational> row : rows.values()) {
      Rational factor = row.remove(entering);
      if (factor != null) {
        solved.forEach((other, part) -> row.merge(other, part.multiply(factor), Rational::add));
        row.values().removeIf(sum -> sum.signum() == 0);
      }
    }
    rows.put(entering, solved);
  }

  private SortedMap<Integer, Rational> row(int basic) {
    return Objects.requireNonNull(rows.get(basic));
  }

  private boolean isEquation(int position) {
    return constraints.get(position).relation() == Constraint.Relation.EQUAL;
  }

  private boolean isStrict(int position) {
    return constraints.get(position).relation() == Constraint.Relation.LESS;
  }
}
