package org.concordsmt.core.session;

import java.util.List;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.core.check.SymbolNames;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.TermSet;
import org.concordsmt.core.term.Walks;

/** All that one session has been told, popped or not. Solvers keep it until they are closed. */
final class SessionHistory {
  private final TermSet nodes = new TermSet();
  private final SymbolNames names = new SymbolNames();
  private long work;

  /**
   * Notes formulas that are about to be sent.
   *
   * @throws InvalidArgumentException if one gives a known name another meaning
   */
  void note(List<Term> formulas) {
    Walks.preOrder(
        formulas,
        nodes,
        node -> {
          names.declare(node);
          work++;
          return true;
        });
  }

  /** Notes assertions or checks, of which solvers keep traces too. */
  void count(int steps) {
    work += steps;
  }

  /** Takes what has been noted so far as the base, which is no clutter however large it is. */
  void startCounting() {
    work = 0;
  }

  long work() {
    return work;
  }
}
