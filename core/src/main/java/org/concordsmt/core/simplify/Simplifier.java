package org.concordsmt.core.simplify;

import org.concordsmt.core.eval.Evaluator;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.value.ValueTerms;

/** Rewrites a formula into an equivalent, simpler one. */
public final class Simplifier {
  private Simplifier() {}

  /** Returns a term with the same value in every model. */
  public static Term simplify(Term term) {
    return Evaluator.ground(term).map(ValueTerms::toTerm).orElse(term);
  }
}
