package org.concordsmt.testsuite.fuzz;

import com.google.common.collect.Comparators;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.primitives.Ints;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Theory;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;

/**
 * Gives less time to cases whose operators, on their sorts, have often run out of it. It changes no
 * case, so a seed repeats whatever the timing. It is thread-safe.
 */
final class Patience {
  /** A pair may time out in one case of so many without losing any time. */
  private static final int TOLERATED = 20;

  private static final int MOST_HALVINGS = 4;
  private static final Duration LEAST = Duration.ofMillis(150);

  /** An operator, and the sort that it works on. */
  record Pair(Op op, SortKind kind, boolean wide) {}

  private final Duration full;
  private final Multiset<Pair> cases = HashMultiset.create();
  private final Multiset<Pair> timeouts = HashMultiset.create();

  Patience(Duration full) {
    this.full = full;
  }

  static Set<Pair> pairs(List<Term> formulas) {
    Set<Pair> pairs = new HashSet<>();
    for (Term node : Walks.postOrder(formulas)) {
      if (node.arity() > 0 && node.op().theory() != Theory.CORE) {
        Sort<?> sort = node.child(node.arity() - 1).sort();
        boolean bits = sort.kind() == SortKind.BITVECTOR || sort.kind() == SortKind.FLOATING_POINT;
        pairs.add(new Pair(node.op(), sort.kind(), bits && sort.width() > Byte.SIZE));
      }
    }
    return pairs;
  }

  /** Returns the limit for a case: half as long for each timeout too many of its worst pair. */
  synchronized Duration limit(Set<Pair> pairs) {
    int excess =
        pairs.stream()
            .mapToInt(pair -> timeouts.count(pair) - cases.count(pair) / TOLERATED)
            .max()
            .orElse(0);
    Duration halved = full.dividedBy(1L << Ints.constrainToRange(excess, 0, MOST_HALVINGS));
    return Comparators.max(halved, Comparators.min(full, LEAST));
  }

  synchronized void record(Set<Pair> pairs, boolean timedOut) {
    cases.addAll(pairs);
    if (timedOut) {
      timeouts.addAll(pairs);
    }
  }
}
