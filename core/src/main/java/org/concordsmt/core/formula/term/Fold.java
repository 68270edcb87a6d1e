package org.concordsmt.core.formula.term;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Computes a result for a node from those of its children, at any depth. Results are remembered, so
 * each node is combined once over all calls. A hook may call {@link #apply} again.
 */
public abstract class Fold<R> {
  private final TermMap<R> results = new TermMap<>();

  private @Nullable Runnable checkpoint;

  /**
   * Has an action run before each node is combined, which may end the walk by throwing; null for
   * none.
   */
  public final void poll(@Nullable Runnable action) {
    checkpoint = action;
  }

  /** Returns the result of a node whose children need no visit, or null to visit them. */
  protected @Nullable R shortcut(Term term) {
    return null;
  }

  /** Returns the result of a node, given those of its children. */
  protected abstract R combine(Term term, List<R> children);

  /** Returns the result of a node. */
  public final R apply(Term root) {
    R known = lookUp(root);
    if (known != null) {
      return known;
    }
    WalkStack path = new WalkStack();
    ResultStack<R> finished = new ResultStack<>();
    path.push(root);
    while (!path.isEmpty()) {
      Term child = path.nextChild();
      if (child == null) {
        if (checkpoint != null) {
          checkpoint.run();
        }
        Term term = path.pop();
        R result = combine(term, finished.pop(term.arity()));
        results.put(term, result);
        finished.push(result);
      } else {
        R result = lookUp(child);
        if (result == null) {
          path.push(child);
        } else {
          finished.push(result);
        }
      }
    }
    return finished.pop();
  }

  /** Returns the results so far. */
  public final TermMap<R> results() {
    return results;
  }

  private @Nullable R lookUp(Term term) {
    R result = results.get(term);
    if (result == null) {
      result = shortcut(term);
      if (result != null) {
        results.put(term, result);
      }
    }
    return result;
  }
}
