package org.concordsmt.core.reasoning.projection;

import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.term.Term;

/** A model, as far as projection needs one. */
@FunctionalInterface
public interface Valuation {
  /**
   * Returns the value of a term.
   *
   * @throws UnsupportedFeatureException if the evaluator cannot decide it
   */
  Value valueOf(Term term);

  /** Tells whether a formula is true. */
  default boolean holds(Term formula) {
    return valueOf(formula).equals(BooleanValue.TRUE);
  }
}
