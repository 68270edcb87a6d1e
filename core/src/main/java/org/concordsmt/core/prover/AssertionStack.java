package org.concordsmt.core.prover;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.concordsmt.api.CheckOptions;
import org.concordsmt.api.Feature;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Service;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Support;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.check.Assertions;
import org.concordsmt.core.check.Deadline;
import org.concordsmt.core.check.Query;
import org.concordsmt.core.check.Tracking;
import org.concordsmt.core.engine.Engine;
import org.concordsmt.core.registry.Backends;
import org.concordsmt.core.term.Term;
import org.jspecify.annotations.Nullable;

/** The levels and assertions of a prover. A formula that is refused leaves it as it was. */
final class AssertionStack {
  private final Engine engine;
  private final Inventory inventory = new Inventory();
  private final Set<String> labels = new HashSet<>();
  private final Deque<State> levels = new ArrayDeque<>();
  private final State empty = new State(Assertions.EMPTY, inventory.mark());
  private Assertions assertions = Assertions.EMPTY;
  private boolean incremental;

  private record State(Assertions assertions, Inventory.Mark mark) {}

  AssertionStack(Engine engine, boolean incremental) {
    this.engine = engine;
    this.incremental = incremental;
  }

  Assertions assertions() {
    return assertions;
  }

  int levels() {
    return levels.size();
  }

  void add(Term formula, @Nullable String label) {
    if (label != null && labels.contains(label)) {
      throw new InvalidArgumentException(
          "an assertion on the stack is already named '" + label + "'");
    }
    State before = state();
    try {
      Deadline never = Deadline.none();
      note(formula, never);
      assertions = assertions.with(formula, label, levels.size());
      admitted(List.of(), Tracking.NONE, CheckOptions.defaults(), never);
    } catch (RuntimeException | Error e) {
      restore(before);
      throw e;
    }
    if (label != null) {
      labels.add(label);
    }
  }

  /** Returns the query about the assertions and some assumptions, if it can be asked. */
  Query query(List<Term> assumptions, Tracking tracking, CheckOptions options, Deadline deadline) {
    State before = state();
    try {
      for (Term assumption : assumptions) {
        note(assumption, deadline);
      }
      return admitted(assumptions, tracking, options, deadline);
    } finally {
      restore(before);
    }
  }

  /** Returns the query about the assertions alone. */
  Query query() {
    return query(List.of(), Tracking.NONE, CheckOptions.defaults(), Deadline.none());
  }

  /** Gives this stack, which is empty, the levels and assertions of another. */
  void copyFrom(AssertionStack other) {
    for (Assertions entry : other.assertions.after(0)) {
      while (levels() < entry.level()) {
        push();
      }
      add(entry.formula(), entry.name());
    }
    while (levels() < other.levels()) {
      push();
    }
  }

  /** Tells whether a node occurs in an assertion. */
  boolean contains(Term node) {
    return inventory.contains(node);
  }

  /** Notes that more checks are likely, as they are after a first one. */
  void expectMoreChecks() {
    incremental = true;
  }

  private void note(Term formula, Deadline deadline) {
    Sort.BOOLEAN.cast(formula);
    inventory.add(formula, deadline);
  }

  private Query admitted(
      List<Term> assumptions, Tracking tracking, CheckOptions options, Deadline deadline) {
    Query query =
        new Query(assertions, assumptions, inventory.contents(), incremental, tracking, options);
    try {
      engine.admit(query, deadline);
    } catch (UnsupportedFeatureException refusal) {
      List<Term> formulas = query.formulas();
      throw Backends.withAlternatives(
          refusal,
          other ->
              (!query.hasResourceLimit()
                      || other.support(Feature.RESOURCE_LIMITS) == Support.NATIVE)
                  && (options.tactic().isEmpty()
                      || other.support(Service.TACTICS) == Support.NATIVE)
                  && Lists.reverse(formulas).stream().allMatch(other::accepts));
    }
    return query;
  }

  void push() {
    levels.push(state());
    expectMoreChecks();
  }

  void pop() {
    if (levels.isEmpty()) {
      throw new SolverStateException("there is no level to pop; each pop needs an earlier push");
    }
    restore(levels.pop());
  }

  void reset() {
    levels.clear();
    restore(empty);
  }

  private State state() {
    return new State(assertions, inventory.mark());
  }

  private void restore(State state) {
    for (; assertions != state.assertions(); assertions = assertions.below()) {
      labels.remove(assertions.name());
    }
    inventory.restore(state.mark());
  }
}
