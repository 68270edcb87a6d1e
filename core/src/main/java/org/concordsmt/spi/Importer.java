package org.concordsmt.spi;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.concordsmt.api.Formula;

/**
 * Turns a solver's terms into formulas, bottom up, at any depth, each shared term once.
 *
 * @param <T> the solver's type of terms, with {@code equals} and {@code hashCode}
 */
public abstract class Importer<T> {
  private final Map<T, Formula> imported = new HashMap<>();

  private record Step<T>(T term, List<T> children, List<Formula> done) {}

  /** Creates an importer that has imported nothing. */
  protected Importer() {}

  /** Returns the formula for a native term. */
  public final Formula formula(T root) {
    Formula result = imported.get(root);
    Deque<Step<T>> path = new ArrayDeque<>();
    if (result == null) {
      path.push(new Step<>(root, children(root), new ArrayList<>()));
    }
    while (!path.isEmpty()) {
      Step<T> step = path.peek();
      if (step.done().size() == step.children().size()) {
        result = importNode(path.pop().term(), step.done());
        imported.put(step.term(), result);
        continue;
      }
      T child = step.children().get(step.done().size());
      Formula known = imported.get(child);
      if (known == null) {
        path.push(new Step<>(child, children(child), new ArrayList<>()));
      } else {
        step.done().add(known);
      }
    }
    return Objects.requireNonNull(result);
  }

  /** Returns the terms that must be imported before this one. */
  protected abstract List<T> children(T term);

  /** Imports one term, given the formulas for its {@link #children}. */
  protected abstract Formula importNode(T term, List<Formula> children);
}
