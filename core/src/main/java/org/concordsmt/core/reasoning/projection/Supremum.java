package org.concordsmt.core.reasoning.projection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.formula.linear.Linear;
import org.concordsmt.core.formula.logic.Features;
import org.concordsmt.core.formula.rewrite.FreshNames;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.reasoning.projection.Constraint.Relation;

/**
 * How far a number can grow among the models near a given one.
 *
 * @param bound empty if it grows without end; for an integer, it may lie past the last value
 *     reached
 * @param attained for a real, whether the bound itself is reached
 * @param general as for a {@link Projection}
 */
public record Supremum(Optional<Rational> bound, boolean attained, boolean general) {

  /**
   * Returns the supremum over a region that holds the model, and in which the formulas are true.
   */
  public static Supremum of(List<Term> formulas, Term objective, Valuation model) {
    List<Term> all = new ArrayList<>(formulas);
    all.add(objective);
    Term name = FreshNames.avoiding(all).next(objective.sort(), "objective");
    all.set(formulas.size(), Terms.equal(name, objective));
    Substitution meaning = new Substitution(Map.of(name, objective));
    Valuation valuation = term -> model.valueOf(meaning.apply(term));
    Linearizer linearizer = new Linearizer(valuation, unused -> false);
    Optional<Rational> current = Optional.of(linearizer.valueOf(name));
    Projection projection;
    try {
      projection = Projection.of(all, valuation, symbol -> symbol != name);
    } catch (UnsupportedFeatureException undecided) {
      return new Supremum(current, true, false);
    }
    if (!projection.literals().stream()
            .allMatch(literal -> isCongruence(literal, name, linearizer) || linearizer.add(literal))
        || !linearizer.constraints().stream()
            .allMatch(constraint -> isOver(name, constraint.form()))) {
      return new Supremum(current, true, false);
    }
    return linearizer.constraints().stream()
        .filter(
            constraint ->
                constraint.isBound()
                    ? constraint.signOf(name) > 0
                    : constraint.relation() == Relation.EQUAL && !constraint.isTrivial())
        .map(
            limit ->
                new Supremum(
                    Optional.of(limit.form().solveFor(name).constant()),
                    limit.relation() != Relation.LESS,
                    projection.general()))
        .min(
            Comparator.<Supremum, Rational>comparing(limit -> limit.bound().orElseThrow())
                .thenComparing(Supremum::attained))
        .orElse(new Supremum(Optional.empty(), false, true));
  }

  /** A congruence holds again and again, so it bounds nothing. */
  private static boolean isCongruence(Term literal, Term name, Linearizer linearizer) {
    if (literal.op() != Op.EQUAL
        || literal.arity() != 2
        || literal.child(0).op() != Op.MOD
        || literal.child(1).op() != Op.LITERAL) {
      return false;
    }
    Term remainder = literal.child(0);
    return Features.of(remainder) == null && isOver(name, linearizer.apply(remainder.child(0)));
  }

  private static boolean isOver(Term name, Linear form) {
    return Set.of(name).containsAll(form.coefficients().keySet());
  }
}
