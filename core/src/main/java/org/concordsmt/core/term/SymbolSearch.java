package org.concordsmt.core.term;

import java.util.ArrayList;
import java.util.List;
import org.concordsmt.api.Op;

/**
 * Lists free symbols in the order of their first occurrence. That takes a depth-first walk. It
 * skips the nodes that are known to hold no new symbol, and ends early if the much faster {@link
 * Sweep} shows that none is left to find.
 */
final class SymbolSearch {
  /** How many nodes in a row may bring no new symbol before the symbols are counted. */
  private static final int PATIENCE = 2048;

  private static final int NOT_COUNTED = -1;

  private final Iterable<Term> roots;
  private final List<Term> found = new ArrayList<>();
  private final TermSet seen = new TermSet();
  private int fruitless;
  private int total = NOT_COUNTED;

  private SymbolSearch(Iterable<Term> roots) {
    this.roots = roots;
  }

  static List<Term> run(Iterable<Term> roots) {
    SymbolSearch search = new SymbolSearch(roots);
    Walks.preOrder(roots, search.seen, search::visit);
    return search.found;
  }

  private boolean visit(Term term) {
    if (term.op() == Op.VARIABLE) {
      found.add(term);
      fruitless = 0;
    }
    if (found.size() == total || term.variables().isWithin(seen)) {
      return false;
    }
    if (++fruitless == PATIENCE && total == NOT_COUNTED) {
      total = countSymbols();
    }
    return true;
  }

  private int countSymbols() {
    Sweep sweep = new Sweep();
    roots.forEach(sweep::add);
    int symbols = 0;
    for (int place = sweep.next(); place != Sweep.DONE; place = sweep.next()) {
      Term term = sweep.node(place);
      symbols += term.op() == Op.VARIABLE ? 1 : 0;
      for (int child = term.symbolMask() == 0 ? 0 : term.arity(); child > 0; child--) {
        sweep.add(term.child(child - 1));
      }
    }
    return symbols;
  }
}
