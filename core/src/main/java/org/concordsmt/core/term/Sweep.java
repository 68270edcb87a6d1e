package org.concordsmt.core.term;

import java.util.function.Predicate;

/**
 * Visits each node of a DAG once, breadth first. A depth-first walk waits for memory at each node
 * in turn. This one takes nodes in batches, with short loops whose loads wait side by side, which
 * is several times as fast on a DAG that the processor's caches do not hold.
 */
final class Sweep {
  /** How many nodes are fetched together. */
  static final int BATCH = 64;

  private final Predicate<Term> visitor;
  private final TermSet seen = new TermSet();
  private final TermArray queue = new TermArray(0);
  private final long[] ids = new long[BATCH];
  private final int[] unseen = new int[BATCH];
  private final int[] arities = new int[BATCH];

  private Sweep(Predicate<Term> visitor) {
    this.visitor = visitor;
  }

  /** Returns the nodes that were visited; the children of one are skipped if it answers false. */
  static TermSet run(Iterable<Term> roots, Predicate<Term> visitor) {
    Sweep sweep = new Sweep(visitor);
    roots.forEach(sweep.queue::add);
    for (int start = 0; start < sweep.queue.size(); ) {
      int length = Math.min(BATCH, sweep.queue.size() - start);
      sweep.visit(sweep.pickUnseen(start, length));
      start += length;
    }
    return sweep.seen;
  }

  private int pickUnseen(int start, int length) {
    for (int i = 0; i < length; i++) {
      ids[i] = queue.get(start + i).id();
    }
    int count = 0;
    for (int i = 0; i < length; i++) {
      unseen[count] = start + i;
      count += seen.addCounting(ids[i]);
    }
    return count;
  }

  private void visit(int count) {
    for (int i = 0; i < count; i++) {
      arities[i] = queue.get(unseen[i]).arity();
    }
    for (int i = 0; i < count; i++) {
      Term term = queue.get(unseen[i]);
      if (visitor.test(term)) {
        for (int position = 0; position < arities[i]; position++) {
          queue.add(term.child(position));
        }
      }
    }
  }
}
