package org.concordsmt.core.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Rebuilds a DAG from the bottom up. A {@link Sweep} writes down what is to be done, and that plan
 * is carried out backwards, so no node is looked up twice.
 */
final class Rebuild {
  /** How many entries of the plan have their results fetched side by side. */
  private static final int BATCH = 192;

  private final Sweep sweep = new Sweep();
  private final TermArray results = new TermArray();
  private final int rootPlace;

  /** For each node to combine, parents first: the places of its children, last first; its own. */
  private int[] plan = new int[16];

  private int planned;

  /** Keeps the compiler from dropping the loads that only fill the cache. */
  @SuppressWarnings("UnusedVariable")
  private int fetched;

  /**
   * Rebuilds a root.
   *
   * @param known gives the result of a node that needs no visit, and otherwise null
   * @param combine gives the result of a node from those of its children, and must not keep the
   *     list
   */
  Rebuild(
      Term root, Function<Term, @Nullable Term> known, BiFunction<Term, List<Term>, Term> combine) {
    rootPlace = sweep.add(root);
    for (int place = sweep.next(); place != Sweep.DONE; place = sweep.next()) {
      visit(place, known);
    }
    results.growTo(sweep.places());
    for (int end = planned; end > 0; ) {
      int start = Math.max(0, end - BATCH);
      fetchResults(start, end);
      end = combineAll(start, end, combine);
    }
  }

  Term result() {
    return results.get(rootPlace);
  }

  void copyResultsTo(TermMap<Term> map) {
    for (int i = planned - 1; i >= 0; i -= sweep.node(plan[i]).arity() + 1) {
      map.put(sweep.node(plan[i]), results.get(plan[i]));
    }
  }

  private void visit(int place, Function<Term, @Nullable Term> known) {
    Term term = sweep.node(place);
    Term result = known.apply(term);
    if (result != null) {
      results.growTo(sweep.places());
      results.set(place, result);
      return;
    }
    int arity = term.arity();
    if (planned + arity >= plan.length) {
      plan = Arrays.copyOf(plan, 2 * (planned + arity));
    }
    for (int child = arity - 1; child >= 0; child--) {
      plan[planned++] = sweep.add(term.child(child));
    }
    plan[planned++] = place;
  }

  private void fetchResults(int start, int end) {
    int digest = 0;
    for (int i = start; i < end; i++) {
      Term result = results.get(plan[i]);
      if (result != null) {
        digest += result.touch();
      }
    }
    fetched = digest;
  }

  /** Combines the nodes from {@code end} down to {@code start}, and returns where it stopped. */
  private int combineAll(int start, int end, BiFunction<Term, List<Term>, Term> combine) {
    List<Term> children = new ArrayList<>();
    int next = end;
    while (next > start) {
      int place = plan[--next];
      Term term = sweep.node(place);
      children.clear();
      for (int left = term.arity(); left > 0; left--) {
        children.add(results.get(plan[--next]));
      }
      results.set(place, combine.apply(term, children));
    }
    return next;
  }
}
