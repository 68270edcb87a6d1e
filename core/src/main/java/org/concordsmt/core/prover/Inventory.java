package org.concordsmt.core.prover;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.Op;
import org.concordsmt.core.formula.logic.Usage;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.LooseVariables;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.TermMap;
import org.concordsmt.core.solving.check.Assertions;
import org.concordsmt.core.solving.check.CheapNodes;
import org.concordsmt.core.solving.check.Contents;
import org.concordsmt.core.solving.check.Deadline;
import org.concordsmt.core.solving.check.SymbolNames;
import org.jspecify.annotations.Nullable;

/**
 * The nodes, symbols and sorts of one stack at a time. It refuses formulas that no solver may be
 * given, and visits each node once however many formulas share it.
 */
public final class Inventory {
  /** The deepest formula that a solver is given; it leaves 5 KB of native stack for each level. */
  public static final int MAX_DEPTH = 200_000;

  /** Held by the stack that it follows. */
  final Lock lock = new ReentrantLock();

  private final TermMap<Integer> depths = new TermMap<>();
  private final LooseVariables loose = new LooseVariables();
  private final SymbolNames names = new SymbolNames();
  private final Deque<Term> pending = new ArrayDeque<>();
  private final Set<String> labels = new HashSet<>();

  /** For each assertion, the state before it. */
  private final List<Mark> marks = new ArrayList<>();

  private Assertions stack = Assertions.EMPTY;
  private @Nullable Symbols symbols;
  private Usage usage = Usage.NONE;
  private boolean cheap = true;
  private boolean triggers;
  private boolean products;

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
  private record Mark(
      int nodes,
      int binders,
      int names,
      @Nullable Symbols symbols,
      Usage usage,
      boolean cheap,
      boolean triggers,
      boolean products) {}

  Inventory() {}

  /** Moves to a stack that has been added before, and returns how many nodes that took in. */
  int follow(Assertions other) {
    for (int shared = stack.sharedWith(other).size();
        stack.size() > shared;
        stack = stack.below()) {
      labels.remove(stack.name());
      restore(marks.remove(marks.size() - 1));
    }
    int before = size();
    other.after(stack.size()).forEach(this::add);
    return size() - before;
  }

  /**
   * Moves to a stack that has one more assertion, and returns its contents.
   *
   * @throws InvalidArgumentException if that is not closed, or two assertions, symbols or sorts
   *     would have one name
   * @throws LimitExceededException if it is too deep
   */
  Contents add(Assertions longer) {
    String label = longer.name();
    if (label != null && labels.contains(label)) {
      throw new InvalidArgumentException(
          "an assertion on the stack is already named '" + label + "'");
    }
    Mark before = mark();
    try {
      take(longer.formula(), Deadline.none());
    } catch (RuntimeException | Error e) {
      restore(before);
      throw e;
    }
    marks.add(before);
    stack = longer;
    if (label != null) {
      labels.add(label);
    }
    return contents();
  }

  /**
   * Returns the contents of the stack and some assumptions, which are refused as assertions are.
   */
  Contents contentsWith(List<Term> assumptions, Deadline deadline) {
    Mark before = mark();
    try {
      assumptions.forEach(assumption -> take(assumption, deadline));
      return contents();
    } finally {
      restore(before);
    }
  }

  int size() {
    return depths.size() + stack.size();
  }

  private void take(Term formula, Deadline deadline) {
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
    products = products || CheapNodes.isProduct(term);
    if (term.op() == Op.VARIABLE) {
      symbols = new Symbols(term, symbols);
    }
    return true;
  }

  boolean contains(Term node) {
    return depths.containsKey(node);
  }

  private Contents contents() {
    Symbols newest = symbols;
    return new Contents(usage, depths.size(), cheap, triggers, products, () -> oldestFirst(newest));
  }

  private static List<Term> oldestFirst(@Nullable Symbols newest) {
    List<Term> all = new ArrayList<>();
    for (Symbols rest = newest; rest != null; rest = rest.older) {
      all.add(rest.newest);
    }
    Collections.reverse(all);
    return all;
  }

  private Mark mark() {
    return new Mark(
        depths.size(),
        loose.results().size(),
        names.size(),
        symbols,
        usage,
        cheap,
        triggers,
        products);
  }

  /** Forgets all that was added since the mark. */
  private void restore(Mark mark) {
    depths.truncate(mark.nodes());
    loose.results().truncate(mark.binders());
    names.truncate(mark.names());
    symbols = mark.symbols();
    usage = mark.usage();
    cheap = mark.cheap();
    triggers = mark.triggers();
    products = mark.products();
  }
}
