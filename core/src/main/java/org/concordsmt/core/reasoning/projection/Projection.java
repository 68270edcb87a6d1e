package org.concordsmt.core.reasoning.projection;

import java.util.List;
import java.util.function.Predicate;
import org.concordsmt.api.ElementValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.formula.simplify.Simplifier;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;

/**
 * Literals that a model satisfies, that lack the eliminated symbols, and that imply the formulas
 * for some values of those. A symbol goes by an equation that defines it, by linear arithmetic, by
 * a term that solves its literals, or failing those by its value in the model.
 *
 * @param general false if some number or bit-vector went by its value, so that the literals may
 *     cover little more than this one model
 * @param guessed those of the eliminated symbols that did
 */
public record Projection(List<Term> literals, boolean general, List<Term> guessed) {

  /**
   * Projects formulas that hold in the model.
   *
   * @throws UnsupportedFeatureException if the evaluator cannot decide a part that matters
   */
  public static Projection of(List<Term> formulas, Valuation model, Predicate<Term> isEliminated) {
    return new Projector(new Eliminated(formulas, model, isEliminated), null).project(formulas);
  }

  /**
   * As {@link #of}, but a literal is left out if it reads a cell at an eliminated place that no
   * equation tells. The result then no longer implies the formulas, and {@code onLoss} has run.
   */
  public static Projection widened(
      List<Term> formulas, Valuation model, Predicate<Term> isEliminated, Runnable onLoss) {
    return new Projector(new Eliminated(formulas, model, isEliminated), onLoss).project(formulas);
  }

  /**
   * Returns the literals in a plain form: simplified, without those that name elements, and with
   * each choice and each read of a write resolved as in the model.
   */
  public List<Term> plainLiterals(Valuation model) {
    List<Term> named = literals.stream().filter(Projection::namesNoElement).toList();
    Term cube = Simplifier.simplify(Terms.apply(Op.AND, Reads.resolved(named, model)));
    return cube == Terms.TRUE ? List.of() : Walks.operandsOf(Op.AND, cube);
  }

  /** Returns how the places at which some literals read each array are ordered in a model. */
  public static List<Term> orderOfReads(List<Term> literals, Valuation model) {
    return Reads.order(literals, model);
  }

  /** Tells whether a term lacks elements of declared sorts, which have no name outside a model. */
  public static boolean namesNoElement(Term literal) {
    return Walks.find(
            List.of(literal),
            term -> term.op() == Op.LITERAL && term.literal() instanceof ElementValue)
        .isEmpty();
  }
}
