package org.concordsmt.core.reasoning.projection;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.concordsmt.api.Rational;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.formula.linear.Linear;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.reasoning.projection.Constraint.Relation;

/**
 * Removes one atom from constraints that hold in a model, by putting in the bound that is tightest
 * there. For fixed constraints there are finitely many results, which together are exact.
 */
final class LinearElimination {
  private final Term atom;
  private final Function<Term, Rational> values;
  private final List<Constraint> involved = new ArrayList<>();
  private final List<Constraint> result = new ArrayList<>();

  private LinearElimination(Term atom, Function<Term, Rational> values) {
    this.atom = atom;
    this.values = values;
  }

  /** Tells whether an atom can go exactly: an integer cannot where reals stand beside it. */
  static boolean isExact(Term atom, List<Constraint> constraints) {
    return atom.sort().kind() == SortKind.REAL
        || constraints.stream().allMatch(c -> c.signOf(atom) == 0 || c.form().isIntegral());
  }

  static List<Constraint> eliminate(
      Term atom, List<Constraint> constraints, Function<Term, Rational> values) {
    LinearElimination elimination = new LinearElimination(atom, values);
    for (Constraint constraint : constraints) {
      (constraint.signOf(atom) == 0 ? elimination.result : elimination.involved).add(constraint);
    }
    if (!isExact(atom, constraints)) {
      elimination.substitute(elimination.involved, Linear.of(values.apply(atom)));
    } else if (!elimination.solveEquation()) {
      if (atom.sort().kind() == SortKind.REAL) {
        elimination.eliminateReal();
      } else {
        elimination.eliminateInteger();
      }
    }
    return elimination.result.stream()
        .filter(constraint -> !constraint.isTrivial())
        .distinct()
        .toList();
  }

  private boolean solveEquation() {
    Optional<Constraint> equation =
        involved.stream().filter(c -> c.relation() == Relation.EQUAL).findFirst();
    equation.ifPresent(found -> substituteWhole(involved, found.form().solveFor(atom)));
    return equation.isPresent();
  }

  private void eliminateReal() {
    Optional<Constraint> tightest = tightestLowerBound();
    if (tightest.isEmpty()) {
      return;
    }
    boolean strict = tightest.get().relation() == Relation.LESS;
    Linear bound = tightest.get().form().solveFor(atom);
    for (Constraint other : involved) {
      // Above a strict bound the atom is the bound plus an amount as small as need be.
      Relation relation =
          !strict ? other.relation() : other.signOf(atom) > 0 ? Relation.LESS : Relation.AT_MOST;
      result.add(Constraint.of(other.form().substitute(atom, bound), relation));
    }
  }

  private void eliminateInteger() {
    List<Constraint> divisibilities = involved.stream().filter(c -> !c.isBound()).toList();
    BigInteger period =
        divisibilities.stream().map(Constraint::divisor).reduce(BigInteger.ONE, Linear::lcm);
    Rational value = values.apply(atom);
    Optional<Constraint> tightest = tightestLowerBound();
    if (tightest.isEmpty()) {
      substitute(divisibilities, Linear.of(Rational.of(value.numerator().mod(period))));
      return;
    }
    // With a * atom >= t, step down by whole periods to the least solution, (t + offset) / a.
    Rational factor = tightest.get().form().coefficient(atom).negate();
    Linear bound = tightest.get().form().solveFor(atom);
    BigInteger slack = value.subtract(bound.valueAt(values)).multiply(factor).numerator();
    Rational offset = Rational.of(slack.mod(period.multiply(factor.numerator())));
    substituteWhole(involved, bound.plus(Linear.of(offset.divide(factor))));
  }

  /** Returns the greatest lower bound in the model; empty if either side is unbounded. */
  private Optional<Constraint> tightestLowerBound() {
    if (involved.stream().noneMatch(c -> c.isBound() && c.signOf(atom) > 0)) {
      return Optional.empty();
    }
    return involved.stream()
        .filter(c -> c.isBound() && c.signOf(atom) < 0)
        .max(
            Comparator.<Constraint, Rational>comparing(c -> c.form().solveFor(atom).valueAt(values))
                .thenComparing(c -> c.relation() == Relation.LESS));
  }

  private void substituteWhole(List<Constraint> constraints, Linear replacement) {
    substitute(constraints, replacement);
    if (atom.sort().kind() == SortKind.INTEGER) {
      result.add(Constraint.divisible(replacement, BigInteger.ONE));
    }
  }

  private void substitute(List<Constraint> constraints, Linear replacement) {
    constraints.forEach(constraint -> result.add(constraint.substitute(atom, replacement)));
  }
}
