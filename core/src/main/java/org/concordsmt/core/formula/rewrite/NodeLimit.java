package org.concordsmt.core.formula.rewrite;

import org.concordsmt.api.LimitExceededException;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.TermSet;
import org.concordsmt.core.formula.term.Walks;

/** Counts the nodes that prenex form takes, since it can be exponentially large. */
final class NodeLimit {
  private static final int LIMIT = 1_000_000;
  private long spent;

  void spend(int nodes) {
    spent += nodes;
    if (spent > LIMIT) {
      throw new LimitExceededException("the prenex form is above the limit of " + LIMIT + " nodes");
    }
  }

  /** Pays for a substitution: for each node with a bound variable that is not yet {@code paid}. */
  void spendOn(Term root, TermSet paid) {
    spend(Walks.count(root, paid, Term::hasBoundVariable));
  }
}
