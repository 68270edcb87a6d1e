package org.concordsmt.core.reuse;

import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.concordsmt.core.term.Term;

/** Sets of formulas that were unsatisfiable. The oldest go when they keep too many nodes alive. */
final class UnsatSubsets {
  private static final int NODES = 100_000;
  private static final int SUBSETS = 1024;

  private record Subset(List<Term> formulas, int nodes) {
    Term newest() {
      return Iterables.getLast(formulas);
    }
  }

  private final Deque<Subset> subsets = new ArrayDeque<>();
  private final SetMultimap<Term, Subset> byNewestFormula = LinkedHashMultimap.create();
  private int nodes;

  /** Tells whether all formulas of some stored subset are among these. */
  boolean refute(Set<Term> formulas) {
    if (subsets.isEmpty()) {
      return false;
    }
    for (Term formula : formulas) {
      if (byNewestFormula.containsKey(formula)
          && byNewestFormula.get(formula).stream()
              .anyMatch(subset -> formulas.containsAll(subset.formulas()))) {
        return true;
      }
    }
    return false;
  }

  void remember(List<Term> formulas, int nodeCount) {
    Subset subset = new Subset(formulas, nodeCount);
    if (formulas.isEmpty() || !byNewestFormula.put(subset.newest(), subset)) {
      return;
    }
    subsets.addLast(subset);
    nodes += nodeCount;
    while (subsets.size() > SUBSETS || nodes > NODES) {
      Subset oldest = subsets.removeFirst();
      byNewestFormula.remove(oldest.newest(), oldest);
      nodes -= oldest.nodes();
    }
  }
}
