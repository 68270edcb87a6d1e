package org.concordsmt.core.proof.kernel;

import java.util.List;
import org.concordsmt.api.Op;
import org.concordsmt.api.Theory;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Expansion;
import org.concordsmt.core.formula.term.Fold;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;

/** A user's formulas as the kernel reads them: with definitions written out, and without hints. */
public final class Premises {
  private final List<Term> formulas;

  /**
   * Takes the formulas.
   *
   * @throws UnsupportedFeatureException if the kernel's laws of equality do not hold for them, or
   *     they use its own symbol
   */
  public Premises(List<Term> given, Runnable checkpoint) {
    given.forEach(Binders::requireClosed);
    Expansion expansion = new Expansion();
    expansion.poll(checkpoint);
    Fold<Term> plain =
        new Fold<>() {
          @Override
          protected Term combine(Term term, List<Term> children) {
            if (term.op().theory() == Theory.SEPARATION_LOGIC) {
              throw new UnsupportedFeatureException("the kernel does not know separation logic");
            } else if (term.op() == Op.VARIABLE
                && term.symbolName().equals(ArrayRules.DIFFERENCE)) {
              throw new UnsupportedFeatureException("the symbol " + term + " is the kernel's own");
            }
            return QuantifierRules.isQuantifier(term)
                ? Terms.apply(
                    term.op(), term.indices(), null, children.subList(0, term.index(0) + 1))
                : Terms.withChildren(term, children);
          }
        };
    plain.poll(checkpoint);
    this.formulas = given.stream().map(expansion::expand).map(plain::apply).toList();
  }

  /** Returns the formulas, in their order. */
  public List<Term> formulas() {
    return formulas;
  }
}
