package org.concordsmt.core.engine;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.check.Assertions;
import org.concordsmt.core.check.Deadline;
import org.concordsmt.core.check.Query;
import org.concordsmt.core.lowering.Lowering;
import org.concordsmt.core.lowering.Traits;
import org.concordsmt.core.session.PreparedQuery;
import org.concordsmt.core.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the queries of one prover for one solver. It follows the prover's stack, so each assertion
 * is lowered once, and a check costs only what has changed.
 */
final class Preparation {
  /** The memo of lowering is dropped when this many of its nodes may belong to no query. */
  private static final int DEAD_NODES = 200_000;

  private final Supplier<Lowering> lowerings;
  private final List<Row> rows = new ArrayList<>();
  private Lowering lowering;
  private long memoLimit = DEAD_NODES;

  /** The assertion that was last refused, which would else be lowered again at each call. */
  private @Nullable Refusal refusal;

  /** One assertion, and the traits of the stack that ends in it. */
  private record Row(Assertions source, Assertions lowered, Traits traits) {}

  /** Every stack that shares so many assertions with this one holds the refused assertion. */
  private record Refusal(Assertions stack, int size, UnsupportedFeatureException cause) {}

  Preparation(Supplier<Lowering> lowerings) {
    this.lowerings = lowerings;
    this.lowering = lowerings.get();
    rows.add(new Row(Assertions.EMPTY, Assertions.EMPTY, Traits.NONE));
  }

  /**
   * Returns the lowered query.
   *
   * @throws UnsupportedFeatureException if the solver cannot take one of its formulas
   * @throws UnknownResultException if the deadline passes; what was done so far is kept
   */
  PreparedQuery prepare(Query query, Deadline deadline) {
    forgetDeadNodes(query);
    lowering.poll(deadline::tick);
    try {
      Row top = follow(query.stack());
      Traits traits = top.traits();
      List<Term> assumptions = new ArrayList<>(query.assumptions().size());
      for (Term assumption : query.assumptions()) {
        Term lowered = lowering.lower(assumption);
        assumptions.add(lowered);
        traits = traits.union(lowering.traits(assumption, lowered));
      }
      return new PreparedQuery(query, top.lowered(), assumptions, traits);
    } finally {
      // A deadline leads to the user's callback, which must not outlive the call.
      lowering.poll(null);
    }
  }

  private Row follow(Assertions stack) {
    if (refusal != null && refusal.stack().sharedWith(stack).size() >= refusal.size()) {
      refusal = new Refusal(stack, refusal.size(), refusal.cause());
      throw refusal.cause();
    }
    refusal = null;
    int shared = Iterables.getLast(rows).source().sharedWith(stack).size();
    rows.subList(shared + 1, rows.size()).clear();
    Row top = rows.get(shared);
    for (Assertions entry : stack.after(shared)) {
      try {
        Term lowered = lowering.lower(entry.formula());
        top =
            new Row(
                entry,
                top.lowered().with(lowered, entry.name(), entry.level()),
                top.traits().union(lowering.traits(entry.formula(), lowered)));
      } catch (UnsupportedFeatureException refused) {
        refusal = new Refusal(stack, entry.size(), refused);
        throw refused;
      }
      rows.add(top);
    }
    return top;
  }

  /** The limit grows with what the memo held when it was dropped, which keeps the cost linear. */
  private void forgetDeadNodes(Query query) {
    long live = query.contents().nodes();
    if (lowering.size() > memoLimit + 4 * live) {
      memoLimit = DEAD_NODES + Math.min(lowering.size(), 64 * live);
      lowering = lowerings.get();
    }
  }
}
