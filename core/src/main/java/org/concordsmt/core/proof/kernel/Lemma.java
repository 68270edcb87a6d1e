package org.concordsmt.core.proof.kernel;

import org.concordsmt.api.Op;
import org.concordsmt.core.formula.eval.Evaluator;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.value.ValueTerms;

/** A formula that is true in every model. Only the rules of this package make one. */
public final class Lemma {
  final Term formula;

  Lemma(Term formula) {
    this.formula = formula;
  }

  static Lemma implication(Term condition, Term consequence) {
    return new Lemma(Terms.apply(Op.OR, Terms.not(condition), consequence));
  }

  /**
   * Returns that a term has the value that the evaluator finds without a model, if it finds one.
   */
  public static Lemma evaluation(Term term) {
    return new Lemma(
        Evaluator.ground(term)
            .map(value -> Terms.equal(term, ValueTerms.toTerm(value)))
            .orElse(Terms.TRUE));
  }
}
