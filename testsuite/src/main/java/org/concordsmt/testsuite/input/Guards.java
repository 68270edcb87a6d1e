package org.concordsmt.testsuite.input;

import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;

/** Keeps formulas from a solver's preprocessor, so that its search has to deal with them. */
public final class Guards {
  private Guards() {}

  /**
   * Returns a formula that can be satisfied just where the given one holds, but from which no
   * equation can be taken to substitute. It adds the flags {@code either} and {@code other}.
   */
  public static Term hide(Term formula) {
    Term first = Terms.variable(Sort.BOOLEAN, "either");
    Term second = Terms.variable(Sort.BOOLEAN, "other");
    return Terms.apply(
        Op.AND,
        Terms.apply(Op.OR, first, formula),
        Terms.apply(Op.OR, second, formula),
        Terms.not(Terms.apply(Op.AND, first, second)));
  }
}
