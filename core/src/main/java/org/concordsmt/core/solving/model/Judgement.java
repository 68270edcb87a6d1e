package org.concordsmt.core.solving.model;

import java.util.Optional;
import org.concordsmt.api.Validity;
import org.concordsmt.core.formula.term.Term;

/**
 * What the evaluator makes of a model.
 *
 * @param broken a formula that is false in it, if it is invalid
 * @param circular whether it is unchecked, and some recursive call needed its own result
 */
public record Judgement(Validity validity, Optional<Term> broken, boolean circular) {
  /** That of a model about which nothing is known. */
  public static final Judgement UNCHECKED =
      new Judgement(Validity.UNCHECKED, Optional.empty(), false);
}
