package org.concordsmt.core.reasoning.modelchecking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.ModelChecker;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.TransitionSystem;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.rewrite.FreshNames;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.reasoning.service.ScratchProver;
import org.jspecify.annotations.Nullable;

/**
 * Bounded model checking and k-induction on one prover, which holds a path. Assumptions decide
 * whether the path is a run from an initial state, and whether a property held at its earlier
 * steps.
 */
final class KInduction {
  private final ScratchProver path;
  private final Unrolling unrolling;
  private final List<Goal> goals = new ArrayList<>();

  /**
   * The first step of a shortest run whose state cannot come again. An initial condition on the
   * inputs sets step 0 apart.
   */
  private final int firstUnique;

  private record Repetition(int earlier, int later) {}

  private static final class Goal {
    final int position;
    final BooleanFormula invariant;
    final Term heldBefore;
    int cleared = -1;
    ModelChecker.@Nullable Result result;

    Goal(int position, BooleanFormula invariant, Term heldBefore) {
      this.position = position;
      this.invariant = invariant;
      this.heldBefore = heldBefore;
    }

    ModelChecker.Result resultOr(CheckResult unknown) {
      return result != null
          ? result
          : new ModelChecker.Result(position, unknown, cleared, List.of());
    }
  }

  KInduction(TransitionSystem system, ScratchProver path) {
    this.path = path;
    FreshNames names = FreshNames.avoiding(Unrolling.formulasOf(system));
    this.unrolling = new Unrolling(system, names);
    for (TransitionSystem.Property property : system.properties()) {
      goals.add(new Goal(goals.size(), property.invariant(), names.next(Sort.BOOLEAN, "held")));
    }
    this.firstUnique =
        Collections.disjoint(
                Set.copyOf(Term.listOf(system.inputs())),
                Walks.freeSymbols(List.of(Term.of(system.initial()))))
            ? 0
            : 1;
  }

  List<ModelChecker.Result> check(int depth, IntConsumer progress) {
    CheckResult open =
        CheckResult.unknown(
            UnknownReason.INCOMPLETE, "neither violated nor proved within " + depth + " steps");
    try {
      // A push announces a series of checks.
      path.prover().push();
      for (int step = 0;
          step <= depth && goals.stream().anyMatch(goal -> goal.result == null);
          step++) {
        path.add(unrolling.extend());
        // An induction that works at one depth works at every later one, so few need to be tried.
        boolean induction = step == depth || Integer.bitCount(step) <= 1;
        for (Goal goal : goals) {
          advance(goal, step, induction);
        }
        progress.accept(step);
      }
    } catch (UnknownResultException stopped) {
      open = stopped.result();
    }
    CheckResult otherwise = open;
    return goals.stream().map(goal -> goal.resultOr(otherwise)).toList();
  }

  private void advance(Goal goal, int step, boolean induction) {
    Term holds = unrolling.atTheEnd(goal.invariant);
    if (goal.result == null) {
      CheckResult base = solve(unrolling.fromTheStart(), goal.heldBefore, Terms.not(holds));
      if (!base.isUnsat()) {
        goal.result = base.isSat() ? violation(goal, step, base) : goal.resultOr(base);
        return;
      }
      goal.cleared = step;
      if (induction && isInductive(goal, step, holds)) {
        goal.result = new ModelChecker.Result(goal.position, base, step, List.of());
        // What is proved helps the proofs of the others.
        path.add(goal.heldBefore);
      }
    }
    if (goal.result == null || goal.result.result().isUnsat()) {
      path.add(Terms.apply(Op.IMPLIES, goal.heldBefore, holds));
    }
  }

  private CheckResult solve(Term... assumptions) {
    CheckResult result = path.prover().check(ScratchProver.formulas(List.of(assumptions)));
    if (result.isUnknown()) {
      ScratchProver.requireTime(path.prover());
    }
    return result;
  }

  private ModelChecker.Result violation(Goal goal, int step, CheckResult sat) {
    String doubt = "the evaluator does not confirm the solver's run of " + step + " steps";
    return unrolling
        .replay(path.prover().getModel(), goal.invariant)
        .map(trace -> new ModelChecker.Result(goal.position, sat, step, trace))
        .orElseGet(() -> goal.resultOr(CheckResult.unknown(UnknownReason.INCOMPLETE, doubt)));
  }

  /**
   * A shortest violation repeats no state, so a path that does is excluded, and the solver is asked
   * again.
   */
  private boolean isInductive(Goal goal, int step, Term holds) {
    CheckResult result = solve(goal.heldBefore, Terms.not(holds));
    List<Repetition> repeats = result.isSat() ? repeats(step) : List.of();
    if (repeats.isEmpty()) {
      return result.isUnsat();
    }
    path.prover().push();
    try {
      // Standing still is the commonest repetition.
      IntStream.range(firstUnique, step).forEach(i -> path.add(unrolling.differ(i, i + 1)));
      Set<Repetition> excluded = new HashSet<>();
      while (excluded.addAll(repeats)) {
        repeats.forEach(pair -> path.add(unrolling.differ(pair.earlier(), pair.later())));
        result = solve(goal.heldBefore, Terms.not(holds));
        repeats = result.isSat() ? repeats(step) : List.of();
      }
      return result.isUnsat();
    } finally {
      path.prover().pop();
    }
  }

  /** Returns the repeated states of the last model, as far as they can be evaluated. */
  private List<Repetition> repeats(int last) {
    Map<List<Value>, Integer> seen = new HashMap<>();
    List<Repetition> found = new ArrayList<>();
    try {
      for (int step = firstUnique; step <= last; step++) {
        Integer earlier = seen.put(path.prover().getValues(unrolling.stateAt(step)), step);
        if (earlier != null) {
          found.add(new Repetition(earlier, step));
        }
      }
    } catch (UnsupportedFeatureException undecided) {
      // The induction is merely weaker.
    }
    return found;
  }
}
