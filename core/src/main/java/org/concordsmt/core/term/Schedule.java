package org.concordsmt.core.term;

import java.util.Arrays;
import java.util.function.Predicate;

/**
 * Some nodes of a DAG in the order of their creation, which has children before parents. Going
 * through a large DAG this way follows the order of memory, and takes a fraction of the time of a
 * depth-first walk. The order must not show in any result.
 */
final class Schedule {
  private final TermSet members = new TermSet();
  private final int[] ranks;
  private final Term[] nodes;

  /**
   * Collects the root and what lies below it, without the nodes that are skipped and their parts.
   */
  Schedule(Term root, Predicate<Term> skip) {
    Term[] found = {root, root};
    int count = 1;
    members.add(root);
    for (int i = 0; i < count; i++) {
      Term term = found[i];
      for (int position = term.arity() - 1; position >= 0; position--) {
        Term child = term.child(position);
        if (!members.contains(child) && !skip.test(child)) {
          members.add(child);
          found = count < found.length ? found : Arrays.copyOf(found, count * 2);
          found[count++] = child;
        }
      }
    }
    ranks = members.ranks();
    nodes = new Term[count];
    for (int i = 0; i < count; i++) {
      nodes[position(found[i])] = found[i];
    }
  }

  int size() {
    return nodes.length;
  }

  Term node(int position) {
    return nodes[position];
  }

  /** Returns where a node stands, or -1 if it was skipped. */
  int position(Term term) {
    return members.rank(term, ranks);
  }
}
