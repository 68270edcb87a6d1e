package org.concordsmt.core.term;

import java.util.List;
import java.util.function.Predicate;

/**
 * Some nodes of a DAG in the order of their creation, which has children before parents. Going
 * through a large DAG this way follows the order of memory, and takes a fraction of the time of a
 * depth-first walk. The order must not show in any result.
 */
final class Schedule {
  private final TermSet members;
  private final int[] ranks;
  private final TermArray nodes;

  /** Collects the root and what lies below it, as far as {@code descend} lets it look. */
  Schedule(Term root, Predicate<Term> descend) {
    TermArray found = new TermArray(0);
    members =
        Sweep.run(
            List.of(root),
            term -> {
              found.add(term);
              return descend.test(term);
            });
    ranks = members.ranks();
    nodes = new TermArray(found.size());
    long[] ids = new long[Sweep.BATCH];
    for (int start = 0; start < found.size(); start += ids.length) {
      place(found, start, ids);
    }
  }

  private void place(TermArray found, int start, long[] ids) {
    int length = Math.min(ids.length, found.size() - start);
    for (int i = 0; i < length; i++) {
      ids[i] = found.get(start + i).id();
    }
    for (int i = 0; i < length; i++) {
      nodes.set(position(ids[i]), found.get(start + i));
    }
  }

  int size() {
    return nodes.size();
  }

  Term node(int position) {
    return nodes.get(position);
  }

  /** Returns where the member with an id stands. */
  int position(long id) {
    return members.rank(id, ranks);
  }
}
