package org.concordsmt.core.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Rebuilds a DAG from the bottom up, in the order of its {@link Schedule}. Like a {@link Sweep}, it
 * fetches the operands of a batch of nodes before it works on any of them.
 */
final class Rebuild {
  private final BiFunction<Term, List<Term>, Term> combine;
  private final Schedule schedule;
  private final TermArray results;

  /** The places in the schedule of the nodes whose results were known. */
  private final BitSet given = new BitSet();

  /** The id, and then the place in the schedule, of each operand of the batch. */
  private long[] operands = new long[8];

  /** Keeps the compiler from dropping the loads that only fill the cache. */
  @SuppressWarnings("UnusedVariable")
  private int fetched;

  /**
   * Rebuilds a root whose result is not known.
   *
   * @param known gives the result of a node that needs no visit, and otherwise null
   * @param combine gives the result of a node from those of its children, and must not keep the
   *     list
   */
  Rebuild(
      Term root, Function<Term, @Nullable Term> known, BiFunction<Term, List<Term>, Term> combine) {
    this.combine = combine;
    List<Term> border = new ArrayList<>();
    this.schedule = new Schedule(root, term -> known.apply(term) == null || !border.add(term));
    this.results = new TermArray(schedule.size());
    for (Term term : border) {
      int position = schedule.position(term.id());
      given.set(position);
      results.set(position, Objects.requireNonNull(known.apply(term)));
    }
    for (int start = 0; start < schedule.size(); start += Sweep.BATCH) {
      int end = Math.min(start + Sweep.BATCH, schedule.size());
      fetchOperands(start, end);
      combineAll(start, end);
    }
  }

  Term result() {
    return results.get(results.size() - 1);
  }

  void copyResultsTo(TermMap<Term> map) {
    for (int i = 0; i < results.size(); i++) {
      map.put(schedule.node(i), results.get(i));
    }
  }

  private void fetchOperands(int start, int end) {
    int count = 0;
    for (int i = start; i < end; i++) {
      Term term = schedule.node(i);
      int arity = given.get(i) ? 0 : term.arity();
      if (count + arity > operands.length) {
        operands = Arrays.copyOf(operands, 2 * (count + arity));
      }
      for (int child = 0; child < arity; child++) {
        operands[count++] = term.child(child).id();
      }
    }
    for (int i = 0; i < count; i++) {
      operands[i] = schedule.position(operands[i]);
    }
    int digest = 0;
    for (int i = 0; i < count; i++) {
      if (operands[i] < start) {
        digest += results.get((int) operands[i]).touch();
      }
    }
    fetched = digest;
  }

  private void combineAll(int start, int end) {
    List<Term> children = new ArrayList<>();
    int next = 0;
    for (int i = start; i < end; i++) {
      if (!given.get(i)) {
        Term term = schedule.node(i);
        children.clear();
        for (int child = term.arity(); child > 0; child--) {
          children.add(results.get((int) operands[next++]));
        }
        results.set(i, combine.apply(term, children));
      }
    }
  }
}
