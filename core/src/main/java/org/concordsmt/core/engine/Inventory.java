package org.concordsmt.core.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.core.logic.Usage;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.TermMap;

/**
 * The nodes, symbols and sorts of a growing set of formulas. It refuses formulas that no solver may
 * be given, and visits each node once however many formulas share it.
 */
public final class Inventory {
  /** The deepest formula that a solver is given; it leaves 5 KB of native stack for each level. */
  public static final int MAX_DEPTH = 200_000;

  private final TermMap<Integer> depths = new TermMap<>();
  private final Names names = new Names();
  private final Deque<Term> pending = new ArrayDeque<>();
  private Usage usage = Usage.NONE;

  /** A state to come back to. */
  public record Mark(int nodes, int names, Usage usage) {}

  /**
   * Adds a formula. After an exception the caller has to {@link #restore} an earlier state.
   *
   * @return the nodes that are new, as a view that lasts until the next change
   * @throws InvalidArgumentException if two symbols or sorts would have one name
   * @throws LimitExceededException if the formula is too deep
   */
  public List<Term> add(Term formula) {
    int known = depths.size();
    pending.clear();
    pending.addLast(formula);
    while (!pending.isEmpty()) {
      Term term = pending.getLast();
      if (depths.containsKey(term) || visit(term)) {
        pending.removeLast();
      }
    }
    List<Term> added = depths.keys().subList(known, depths.size());
    if (!added.isEmpty()) {
      usage = usage.union(Usage.ofNodes(added));
    }
    return added;
  }

  /** Records a node if its children are recorded, and otherwise schedules them. */
  private boolean visit(Term term) {
    int waiting = pending.size();
    int depth = 0;
    for (int i = term.arity() - 1; i >= 0; i--) {
      Integer below = depths.get(term.child(i));
      if (below == null) {
        pending.addLast(term.child(i));
      } else {
        depth = Math.max(depth, below + 1);
      }
    }
    if (pending.size() > waiting) {
      return false;
    }
    if (depth > MAX_DEPTH) {
      throw new LimitExceededException(
          "a formula for a solver may be nested "
              + MAX_DEPTH
              + " deep; name its parts with variables and assert their definitions");
    }
    names.declare(term);
    depths.put(term, depth);
    return true;
  }

  /** Returns the number of nodes. */
  public int size() {
    return depths.size();
  }

  /** Returns what the formulas use. */
  public Usage usage() {
    return usage;
  }

  /** Returns the present state. */
  public Mark mark() {
    return new Mark(depths.size(), names.size(), usage);
  }

  /** Forgets all that was added since the mark. */
  public void restore(Mark mark) {
    depths.truncate(mark.nodes());
    names.truncate(mark.names());
    usage = mark.usage();
  }
}
