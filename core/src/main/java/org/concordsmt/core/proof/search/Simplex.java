package org.concordsmt.core.proof.search;

import com.google.common.collect.Comparators;
import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.concordsmt.api.Rational;
import org.concordsmt.core.proof.kernel.Bounds;

/** Decides whether some bounds hold together over the reals, with each monomial as a variable. */
final class Simplex {
  // A row is a sum over columns. The slack of bound i is column i, and the monomials follow the
  // slacks.
  private static final int CONSTANT = -1;

  /**
   * The column of a positive number that is as small as need be, by which a strict bound is kept.
   */
  private static final int EPSILON = -2;

  private final int slacks;
  private final Map<List<Integer>, Integer> columns = new LinkedHashMap<>();

  /** The rows of the basic columns. All other columns are zero. */
  private final NavigableMap<Integer, NavigableMap<Integer, Rational>> rows = new TreeMap<>();

  private long work;

  Simplex(List<Bounds.Bound> bounds) {
    this.slacks = bounds.size();
    for (Bounds.Bound bound : bounds) {
      NavigableMap<Integer, Rational> row = new TreeMap<>();
      bound
          .polynomial()
          .terms()
          .forEach(
              (monomial, value) ->
                  row.put(
                      monomial.isEmpty()
                          ? CONSTANT
                          : columns.computeIfAbsent(monomial, unused -> slacks + columns.size()),
                      value));
      if (bound.strict()) {
        row.put(EPSILON, Rational.ONE.negate());
      }
      rows.put(rows.size(), row);
    }
  }

  /** Returns how many coefficients have been looked at. */
  long work() {
    return work;
  }

  private static Rational at(Map<Integer, Rational> row, int column) {
    return row.getOrDefault(column, Rational.ZERO);
  }

  private static boolean isNegative(Map<Integer, Rational> row) {
    return at(row, row.containsKey(CONSTANT) ? CONSTANT : EPSILON).signum() < 0;
  }

  /**
   * Returns weights by the position of a bound, under which the bounds add up to a contradiction;
   * none if they can hold.
   */
  Map<Integer, Rational> findConflict(Runnable checkpoint) {
    while (true) {
      // Taking the first row and the first column rules out cycles. A monomial never leaves the
      // basis.
      Optional<Map.Entry<Integer, NavigableMap<Integer, Rational>>> broken =
          rows.headMap(slacks).entrySet().stream()
              .filter(row -> isNegative(row.getValue()))
              .findFirst();
      if (broken.isEmpty()) {
        return Map.of();
      }
      int slack = broken.get().getKey();
      NavigableMap<Integer, Rational> row = broken.get().getValue();
      Optional<Integer> entering =
          Optional.ofNullable(row.ceilingKey(slacks))
              .or(
                  () ->
                      row.tailMap(0).keySet().stream()
                          .filter(column -> at(row, column).signum() > 0)
                          .findFirst());
      if (entering.isEmpty()) {
        Map<Integer, Rational> weights =
            new LinkedHashMap<>(Maps.transformValues(row.tailMap(0), Rational::negate));
        weights.put(slack, Rational.ONE);
        return weights;
      }
      pivot(slack, row, entering.get(), checkpoint);
    }
  }

  private void pivot(
      int leaving, NavigableMap<Integer, Rational> row, int entering, Runnable checkpoint) {
    Rational divisor = at(row, entering).negate();
    rows.remove(leaving);
    row.remove(entering);
    row.put(leaving, Rational.ONE.negate());
    row.replaceAll((column, value) -> value.divide(divisor));
    for (Map<Integer, Rational> other : rows.values()) {
      checkpoint.run();
      Rational factor = other.remove(entering);
      work += factor == null ? 1 : 10L * row.size();
      if (factor != null) {
        row.forEach(
            (column, value) ->
                other.merge(
                    column,
                    value.multiply(factor),
                    (a, b) -> a.equals(b.negate()) ? null : a.add(b)));
      }
    }
    rows.put(entering, row);
  }

  /** Returns values for the monomials, once no conflict was found. */
  Map<List<Integer>, Rational> solution() {
    Rational epsilon = Rational.ONE;
    for (Map<Integer, Rational> row : rows.headMap(slacks).values()) {
      if (at(row, EPSILON).signum() < 0) {
        epsilon = Comparators.min(epsilon, at(row, CONSTANT).divide(at(row, EPSILON).negate()));
      }
    }
    Map<List<Integer>, Rational> values = new LinkedHashMap<>();
    for (Map.Entry<List<Integer>, Integer> column : columns.entrySet()) {
      Map<Integer, Rational> row = rows.getOrDefault(column.getValue(), new TreeMap<>());
      values.put(column.getKey(), at(row, CONSTANT).add(at(row, EPSILON).multiply(epsilon)));
    }
    return values;
  }
}
