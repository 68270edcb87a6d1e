package org.concordsmt.core.formula.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The path of a depth-first walk, with the child that comes next at each node. */
public final class WalkStack {
  private final List<Term> path = new ArrayList<>();
  private int[] next = new int[16];

  /** Enters a node. */
  public void push(Term term) {
    if (path.size() == next.length) {
      next = Arrays.copyOf(next, next.length * 2);
    }
    next[path.size()] = 0;
    path.add(term);
  }

  /** Returns the next child of the innermost node, or null after its last. */
  public @Nullable Term nextChild() {
    int top = path.size() - 1;
    Term term = path.get(top);
    return next[top] < term.arity() ? term.child(next[top]++) : null;
  }

  /** Leaves the innermost node, and returns it. */
  public Term pop() {
    return path.remove(path.size() - 1);
  }

  /** Tells whether no node is entered. */
  public boolean isEmpty() {
    return path.isEmpty();
  }
}
