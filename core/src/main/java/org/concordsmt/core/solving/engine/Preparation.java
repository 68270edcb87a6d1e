package org.concordsmt.core.solving.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.solving.check.Assertions;
import org.concordsmt.core.solving.check.Deadline;
import org.concordsmt.core.solving.check.Query;
import org.concordsmt.core.solving.lowering.Lowering;
import org.concordsmt.core.solving.lowering.Traits;
import org.concordsmt.core.solving.session.PreparedQuery;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the queries of one prover for one solver. It follows the prover's stack, so each assertion
 * is lowered once, and a check costs only what has changed.
 */
final class Preparation {
  /** The memo of lowering is dropped when this many of its nodes may belong to no query. */
  private static final int DEAD_NODES = 200_000;

  private final Supplier<Lowering> lowerings;
  private Memo memo = new Memo();
  private Row top = new Row(Assertions.EMPTY, Assertions.EMPTY, Traits.NONE, null);
  private long memoLimit = DEAD_NODES;

  /** The assertion that was last refused, which would else be lowered again at each call. */
  private @Nullable Refusal refusal;

  /** One assertion, and the traits of the stack that ends in it. It has no deep equality. */
  private static final class Row {
    final Assertions source;
    final Assertions lowered;
    final Traits traits;
    final @Nullable Row below;

    Row(Assertions source, Assertions lowered, Traits traits, @Nullable Row below) {
      this.source = source;
      this.lowered = lowered;
      this.traits = traits;
      this.below = below;
    }
  }

  /** A lowering that forks share. Its results depend on the formula alone, so any other will do. */
  private static final class Memo {
    final Lock lock = new ReentrantLock();
    @Nullable Lowering lowering;
    volatile int size;
  }

  /** Every stack that shares so many assertions with this one holds the refused assertion. */
  private record Refusal(Assertions stack, int size, UnsupportedFeatureException cause) {}

  Preparation(Supplier<Lowering> lowerings) {
    this.lowerings = lowerings;
  }

  /** Returns a preparation that starts where this one is, and goes its own way. */
  Preparation fork() {
    Preparation fork = new Preparation(lowerings);
    fork.memo = memo;
    fork.top = top;
    fork.memoLimit = memoLimit;
    fork.refusal = refusal;
    return fork;
  }

  /**
   * Returns the lowered query.
   *
   * @throws UnsupportedFeatureException if the solver cannot take one of its formulas
   * @throws UnknownResultException if the deadline passes; what was done so far is kept
   */
  PreparedQuery prepare(Query query, Deadline deadline) {
    forgetDeadNodes(query);
    while (!memo.lock.tryLock()) {
      memo = new Memo();
    }
    Lowering lowering = memo.lowering == null ? lowerings.get() : memo.lowering;
    memo.lowering = lowering;
    lowering.poll(deadline::tick);
    try {
      follow(query.stack(), lowering);
      Traits traits = top.traits;
      List<Term> assumptions = new ArrayList<>(query.assumptions().size());
      for (Term assumption : query.assumptions()) {
        Term lowered = lowering.lower(assumption);
        assumptions.add(lowered);
        traits = traits.union(lowering.traits(assumption, lowered));
      }
      return new PreparedQuery(query, top.lowered, assumptions, traits);
    } finally {
      // A deadline leads to the user's callback, which must not outlive the call.
      lowering.poll(null);
      memo.size = lowering.size();
      memo.lock.unlock();
    }
  }

  private void follow(Assertions stack, Lowering lowering) {
    if (refusal != null && refusal.stack().sharedWith(stack).size() >= refusal.size()) {
      refusal = new Refusal(stack, refusal.size(), refusal.cause());
      throw refusal.cause();
    }
    refusal = null;
    int shared = top.source.sharedWith(stack).size();
    while (top.source.size() > shared) {
      top = Objects.requireNonNull(top.below);
    }
    for (Assertions entry : stack.after(shared)) {
      try {
        Term lowered = lowering.lower(entry.formula());
        top =
            new Row(
                entry,
                top.lowered.with(lowered, entry.name(), entry.level()),
                top.traits.union(lowering.traits(entry.formula(), lowered)),
                top);
      } catch (UnsupportedFeatureException refused) {
        refusal = new Refusal(stack, entry.size(), refused);
        throw refused;
      }
    }
  }

  /** The limit grows with what the memo held when it was dropped, which keeps the cost linear. */
  private void forgetDeadNodes(Query query) {
    long live = query.contents().nodes();
    if (memo.size > memoLimit + 4 * live) {
      memoLimit = DEAD_NODES + Math.min(memo.size, 64 * live);
      memo = new Memo();
    }
  }
}
