package org.concordsmt.core.reasoning.modelchecking;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Formula;
import org.concordsmt.api.ModelChecker;
import org.concordsmt.api.TransitionSystem;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.term.Term;
import org.jspecify.annotations.Nullable;

/** What is known of one property. The engines share it, each on its own thread. */
final class Goal {
  final int position;
  final TransitionSystem.Property property;

  /** The property over the variables that are left after shrinking. */
  final Term holds;

  private int cleared = -1;
  private int inductiveAt = Integer.MAX_VALUE;
  private boolean hard;
  private @Nullable CheckResult obstacle;
  private volatile @Nullable Finding finding;

  record Finding(
      ModelChecker.Result result, String name, String method, Optional<BooleanFormula> invariant)
      implements ModelChecker.Outcome {}

  Goal(int position, TransitionSystem.Property property, Term holds) {
    this.position = position;
    this.property = property;
    this.holds = holds;
  }

  boolean isOpen() {
    return finding == null;
  }

  Optional<Finding> finding() {
    return Optional.ofNullable(finding);
  }

  /** Returns the greatest depth up to which there is no violation, or -1. */
  synchronized int cleared() {
    return cleared;
  }

  synchronized void clear(int depth) {
    cleared = Math.max(cleared, depth);
    if (inductiveAt <= cleared) {
      settle(CheckResult.unsat(), inductiveAt, List.of(), "k-induction", Optional.empty());
    }
  }

  /**
   * Notes that no violation follows so many steps without one, which is a proof once those are
   * cleared.
   */
  synchronized void noteInduction(int steps) {
    inductiveAt = Math.min(inductiveAt, steps);
    clear(cleared);
  }

  synchronized boolean awaitsInduction() {
    return isOpen() && inductiveAt == Integer.MAX_VALUE;
  }

  /** Tells whether its bounded search would hold up those of other properties. */
  synchronized boolean isHard() {
    return hard;
  }

  synchronized void markHard() {
    hard = true;
  }

  /** Notes why the bounded search cannot go on. */
  synchronized void block(CheckResult unknown) {
    obstacle = unknown;
  }

  synchronized boolean awaitsDepth(int depth) {
    return isOpen() && obstacle == null && cleared < depth;
  }

  synchronized void settle(
      CheckResult result,
      int depth,
      List<Map<Formula, Value>> trace,
      String method,
      Optional<BooleanFormula> invariant) {
    if (isOpen()) {
      finding =
          new Finding(
              new ModelChecker.Result(position, result, depth, trace),
              property.name(),
              method,
              invariant);
    }
  }

  synchronized void leaveOpen(CheckResult otherwise, int depth) {
    settle(
        obstacle == null ? otherwise : obstacle,
        Math.min(cleared, depth),
        List.of(),
        "",
        Optional.empty());
  }
}
