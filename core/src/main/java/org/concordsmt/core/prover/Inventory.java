package org.concordsmt.core.prover;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.Op;
import org.concordsmt.core.check.CheapNodes;
import org.concordsmt.core.check.Contents;
import org.concordsmt.core.check.Deadline;
import org.concordsmt.core.check.SymbolNames;
import org.concordsmt.core.logic.Usage;
import org.concordsmt.core.term.Binders;
import org.concordsmt.core.term.LooseVariables;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.TermMap;
import org.jspecify.annotations.Nullable;

/**
 * The nodes, symbols and sorts of a growing set of formulas. It refuses formulas that no solver may
 * be given, and visits each node once however many formulas share it.
 */
public final class Inventory {
  /** The deepest formula that a solver is given; it leaves 5 KB of native stack for each level. */
  public static final int MAX_DEPTH = 200_000;

  private final TermMap<Integer> depths = new TermMap<>();
  private final LooseVariables loose = new LooseVariables();
  private final SymbolNames names = new SymbolNames();
  private final Deque<Term> pending = new ArrayDeque<>();
  private @Nullable Symbols symbols;
  private Usage usage = Usage.NONE;
  private boolean cheap = true;
  private boolean triggers;

  /** A list that shares its older part, so that a query can keep it. It has no deep equality. */
  private static final class Symbols {
    final Term newest;
    final @Nullable Symbols older;

    Symbols(Term newest, @Nullable Symbols older) {
      this.newest = newest;
      this.older = older;
    }
  }

  /** A state to come back to. */
  record Mark(
      int nodes,
      int binders,
      int names,
      @Nullable Symbols symbols,
      Usage usage,
      boolean cheap,
      boolean triggers) {}

  Inventory() {}

  /**
   * Adds a formula. After an exception the caller has to {@link #restore} an earlier state.
   *
   * @throws InvalidArgumentException if it is not closed, or two symbols or sorts would have one
   *     name
   * @throws LimitExceededException if it is too deep
   */
  void add(Term formula, Deadline deadline) {
    if (formula.op().isHint() || (formula.hasBoundVariable() && !loose.apply(formula).isEmpty())) {
      Binders.requireClosed(formula);
    }
    pending.clear();
    pending.addLast(formula);
    while (!pending.isEmpty()) {
      deadline.tick();
      Term term = pending.getLast();
      if (depths.containsKey(term) || visit(term)) {
        pending.removeLast();
      }
    }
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
    usage = usage.with(term);
    cheap = cheap && CheapNodes.isCheap(term);
    triggers |= term.op() == Op.PATTERN;
    if (term.op() == Op.VARIABLE) {
      symbols = new Symbols(term, symbols);
    }
    return true;
  }

  boolean contains(Term node) {
    return depths.containsKey(node);
  }

  Contents contents() {
    Symbols newest = symbols;
    return new Contents(usage, depths.size(), cheap, triggers, () -> oldestFirst(newest));
  }

  private static List<Term> oldestFirst(@Nullable Symbols newest) {
    List<Term> all = new ArrayList<>();
    for (Symbols rest = newest; rest != null; rest = rest.older) {
      all.add(rest.newest);
    }
    Collections.reverse(all);
    return all;
  }

  Mark mark() {
    return new Mark(
        depths.size(), loose.results().size(), names.size(), symbols, usage, cheap, triggers);
  }

  /** Forgets all that was added since the mark. */
  void restore(Mark mark) {
    depths.truncate(mark.nodes());
    loose.results().truncate(mark.binders());
    names.truncate(mark.names());
    symbols = mark.symbols();
    usage = mark.usage();
    cheap = mark.cheap();
    triggers = mark.triggers();
  }
}
