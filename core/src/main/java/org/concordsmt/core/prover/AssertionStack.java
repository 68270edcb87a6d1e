package org.concordsmt.core.prover;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.engine.Assertions;
import org.concordsmt.core.engine.Backends;
import org.concordsmt.core.engine.Effort;
import org.concordsmt.core.engine.Engine;
import org.concordsmt.core.engine.Inventory;
import org.concordsmt.core.engine.Query;
import org.concordsmt.core.term.Binders;
import org.concordsmt.core.term.Term;
import org.jspecify.annotations.Nullable;

/** The levels and assertions of a prover. A formula that is refused leaves it as it was. */
final class AssertionStack {
  private final Engine engine;
  private final Inventory inventory = new Inventory();
  private final Set<String> labels = new HashSet<>();
  private final Deque<State> levels = new ArrayDeque<>();
  private final State empty = new State(Assertions.EMPTY, inventory.mark(), true);
  private Assertions assertions = Assertions.EMPTY;
  private boolean plain = true;

  private record State(Assertions assertions, Inventory.Mark mark, boolean plain) {}

  AssertionStack(Engine engine) {
    this.engine = engine;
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
      note(formula);
      assertions = assertions.with(formula, label, levels.size());
      admitted(List.of());
    } catch (RuntimeException | Error e) {
      restore(before);
      throw e;
    }
    if (label != null) {
      labels.add(label);
    }
  }

  /** Returns the query about the assertions and some assumptions, if it can be asked. */
  Query query(List<Term> assumptions) {
    State before = state();
    try {
      assumptions.forEach(this::note);
      return admitted(assumptions);
    } finally {
      restore(before);
    }
  }

  private void note(Term formula) {
    Sort.BOOLEAN.cast(formula);
    Binders.requireClosed(formula);
    for (Term node : inventory.add(formula)) {
      plain = plain && Effort.isPlain(node);
    }
  }

  private Query admitted(List<Term> assumptions) {
    Query query =
        new Query(
            assertions,
            assumptions,
            inventory.usage(),
            inventory.size(),
            plain && inventory.size() <= Effort.LIGHT_NODES);
    try {
      engine.admit(query);
    } catch (UnsupportedFeatureException refusal) {
      List<Term> formulas = query.formulas();
      throw Backends.withAlternatives(
          refusal, other -> Lists.reverse(formulas).stream().allMatch(other::accepts));
    }
    return query;
  }

  void push() {
    levels.push(state());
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
    return new State(assertions, inventory.mark(), plain);
  }

  private void restore(State state) {
    for (; assertions != state.assertions(); assertions = assertions.below()) {
      labels.remove(assertions.name());
    }
    inventory.restore(state.mark());
    plain = state.plain();
  }
}
