package org.concordsmt.core.formula.term;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;

/** The results of a depth-first walk that wait for their parents. */
final class ResultStack<R> {
  private final List<R> results = new ArrayList<>();

  void push(R result) {
    results.add(result);
  }

  R pop() {
    return results.remove(results.size() - 1);
  }

  /** Removes the newest results, and returns them oldest first. */
  List<R> pop(int count) {
    if (count == 1) {
      return List.of(pop());
    }
    if (count == 2) {
      R second = pop();
      return List.of(pop(), second);
    }
    List<R> newest = results.subList(results.size() - count, results.size());
    List<R> copy = ImmutableList.copyOf(newest);
    newest.clear();
    return copy;
  }
}
