package org.concordsmt.core.prover;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.function.Function;
import org.concordsmt.api.CheckOptions;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Service;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Support;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.solving.check.Assertions;
import org.concordsmt.core.solving.check.Contents;
import org.concordsmt.core.solving.check.Deadline;
import org.concordsmt.core.solving.check.Query;
import org.concordsmt.core.solving.check.Tracking;
import org.concordsmt.core.solving.engine.Engine;
import org.concordsmt.core.solving.registry.Backends;
import org.jspecify.annotations.Nullable;

/**
 * The levels and assertions of a prover. A formula that is refused leaves it as it was.
 *
 * <p>Forks share all of it, the {@link Inventory} too, which follows the stack that asks. A stack
 * gets one of its own when another thread is using that, or when following has cost as much.
 */
final class AssertionStack {
  /** Following costs next to nothing up to so many nodes, beside the memory of an inventory. */
  private static final int FREE_DETOURS = 1_000;

  private final Engine engine;
  private Inventory inventory = new Inventory();
  private Assertions assertions = Assertions.EMPTY;
  private @Nullable Level level;
  private boolean incremental;

  /** How many nodes the inventory had to take in again, after it had followed another stack. */
  private long detours;

  /** An open level, and what lies below it. It has no deep equality. */
  private static final class Level {
    final Assertions base;
    final @Nullable Level below;
    final int count;

    Level(Assertions base, @Nullable Level below) {
      this.base = base;
      this.below = below;
      this.count = below == null ? 1 : below.count + 1;
    }
  }

  AssertionStack(Engine engine, boolean incremental) {
    this.engine = engine;
    this.incremental = incremental;
  }

  /** Gives this stack, which is empty, the levels and assertions of another, in constant time. */
  void continueFrom(AssertionStack original) {
    inventory = original.inventory;
    assertions = original.assertions;
    level = original.level;
    incremental |= level != null;
  }

  Assertions assertions() {
    return assertions;
  }

  int levels() {
    return level == null ? 0 : level.count;
  }

  void add(Term formula, @Nullable String label) {
    Sort.BOOLEAN.cast(formula);
    Assertions longer = assertions.with(formula, label, levels());
    Contents contents = inInventory(held -> held.add(longer));
    admit(
        new Query(longer, List.of(), contents, incremental, Tracking.NONE, CheckOptions.defaults()),
        Deadline.none());
    assertions = longer;
  }

  /** Returns the query about the assertions and some assumptions, if it can be asked. */
  Query query(List<Term> assumptions, Tracking tracking, CheckOptions options, Deadline deadline) {
    assumptions.forEach(Sort.BOOLEAN::cast);
    Contents contents = inInventory(held -> held.contentsWith(assumptions, deadline));
    Query query = new Query(assertions, assumptions, contents, incremental, tracking, options);
    admit(query, deadline);
    return query;
  }

  /** Returns the query about the assertions alone. */
  Query query() {
    return query(List.of(), Tracking.NONE, CheckOptions.defaults(), Deadline.none());
  }

  /** Tells whether a node occurs in an assertion. */
  boolean contains(Term node) {
    return inInventory(held -> held.contains(node));
  }

  private <R> R inInventory(Function<Inventory, R> work) {
    while (!inventory.lock.tryLock()) {
      inventory = new Inventory();
    }
    Inventory held = inventory;
    try {
      int taken = held.follow(assertions);
      detours += taken;
      if (taken > 0 && detours > FREE_DETOURS + 2L * held.size()) {
        inventory = new Inventory();
        detours = 0;
      }
      return work.apply(held);
    } finally {
      held.lock.unlock();
    }
  }

  /** Notes that more checks are likely, as they are after a first one. */
  void expectMoreChecks() {
    incremental = true;
  }

  private void admit(Query query, Deadline deadline) {
    try {
      engine.admit(query, deadline);
    } catch (UnsupportedFeatureException refusal) {
      List<Term> formulas = query.formulas();
      throw Backends.withAlternatives(
          refusal,
          other ->
              (!query.hasResourceLimit()
                      || other.support(Feature.RESOURCE_LIMITS) == Support.NATIVE)
                  && (query.options().tactic().isEmpty()
                      || other.support(Service.TACTICS) == Support.NATIVE)
                  && Lists.reverse(formulas).stream().allMatch(other::accepts));
    }
  }

  void push() {
    level = new Level(assertions, level);
    expectMoreChecks();
  }

  void pop() {
    if (level == null) {
      throw new SolverStateException("there is no level to pop; each pop needs an earlier push");
    }
    assertions = level.base;
    level = level.below;
  }

  void reset() {
    assertions = Assertions.EMPTY;
    level = null;
    inventory = new Inventory();
  }
}
