package org.concordsmt.core.reasoning.modelchecking;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.rewrite.FreshNames;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.reasoning.service.ServiceProver;
import org.jspecify.annotations.Nullable;

/** Shows that no violation follows k steps without one, on a path that may start anywhere. */
final class KInduction implements Engine {
  private final Machine machine;
  private final List<Goal> goals;
  private final int depth;
  private final FreshNames names;
  private final ServiceProver home;

  /**
   * The properties over this machine's variables. Each that is proved helps the proofs of the
   * others.
   */
  private final List<Goal> helpers;

  /** For each goal, the assumption that it held at the earlier steps. */
  private final Map<Goal, Term> held = new HashMap<>();

  private final Map<Goal, Integer> helpedUpTo = new HashMap<>();
  private final Deque<Goal> untried = new ArrayDeque<>();
  private final Set<Repetition> excluded = new HashSet<>();

  /** The first step of a shortest run whose state cannot come again. */
  private final int firstUnique;

  private @Nullable Unrolling unrolling;

  private record Repetition(int earlier, int later) {}

  KInduction(
      Machine machine,
      List<Goal> goals,
      List<Goal> all,
      int depth,
      FreshNames names,
      ServiceProver home) {
    this.machine = machine;
    this.goals = goals;
    this.depth = depth;
    this.names = names;
    this.home = home;
    Set<Term> variables = Sets.union(machine.state(), new HashSet<>(machine.inputs()));
    this.helpers =
        all.stream()
            .filter(
                goal ->
                    goals.contains(goal)
                        || variables.containsAll(Walks.freeSymbols(List.of(goal.holds))))
            .toList();
    this.firstUnique = machine.startsByItsInputs() ? 1 : 0;
  }

  @Override
  public int weight() {
    return 1;
  }

  @Override
  public boolean isReady() {
    int step = unrolling == null ? -1 : unrolling.depth();
    return goals.stream()
        .anyMatch(
            goal ->
                goal.awaitsInduction()
                    && (!untried.isEmpty() || (step < depth && goal.cleared() > step)));
  }

  @Override
  public boolean isWanted() {
    return goals.stream().anyMatch(Goal::awaitsInduction);
  }

  @Override
  public boolean isBounded() {
    return true;
  }

  @Override
  public void advance() {
    if (unrolling == null) {
      unrolling = Unrolling.forSeries(machine, names, home, false);
    }
    if (untried.isEmpty()) {
      extend(unrolling);
      return;
    }
    // A goal whose check runs out of time waits behind the others.
    untried.add(untried.remove());
    if (!untried.getLast().awaitsInduction() || tryInduction(untried.getLast(), unrolling)) {
      untried.removeLast();
    }
  }

  private Term held(Goal goal) {
    return held.computeIfAbsent(goal, unused -> names.next(Sort.BOOLEAN, "held"));
  }

  private void extend(Unrolling path) {
    for (Goal goal : path.depth() < 0 ? List.<Goal>of() : goals) {
      if (goal.awaitsInduction()) {
        path.require(Terms.apply(Op.IMPLIES, held(goal), path.at(path.depth(), goal.holds)));
      }
    }
    path.extend(Map.of());
    // An induction that works at one depth works at every later one, so few need to be tried.
    if (path.depth() == depth || Integer.bitCount(path.depth()) <= 1) {
      untried.addAll(goals);
    }
  }

  /**
   * Tells whether the goal is done with at this depth. A shortest violation repeats no state, so a
   * path that does is excluded for the next try.
   */
  private boolean tryInduction(Goal goal, Unrolling path) {
    for (Goal helper : helpers) {
      if (helper.finding().filter(found -> found.result().isSafe()).isPresent()) {
        IntStream.rangeClosed(helpedUpTo.getOrDefault(helper, -1) + 1, path.depth())
            .forEach(step -> path.require(path.at(step, helper.holds)));
        helpedUpTo.put(helper, path.depth());
      }
    }
    CheckResult result = path.check(held(goal), Terms.not(path.at(path.depth(), goal.holds)));
    if (result.isUnsat()) {
      goal.noteInduction(path.depth());
    }
    List<Repetition> repeats = result.isSat() ? repeats(path) : List.of();
    if (!repeats.isEmpty()) {
      // Standing still is the commonest repetition.
      IntStream.range(firstUnique, path.depth())
          .forEach(step -> repeats.add(new Repetition(step, step + 1)));
    }
    List<Repetition> added = repeats.stream().filter(excluded::add).toList();
    added.forEach(pair -> path.require(path.differ(pair.earlier(), pair.later())));
    return added.isEmpty();
  }

  /** Returns the repeated states of the last model, as far as they can be evaluated. */
  private List<Repetition> repeats(Unrolling path) {
    Map<List<Value>, Integer> seen = new HashMap<>();
    List<Repetition> found = new ArrayList<>();
    try {
      List<Map<Term, Value>> values = path.values();
      for (int step = firstUnique; step < values.size(); step++) {
        Integer earlier =
            seen.put(
                List.copyOf(Maps.filterKeys(values.get(step), machine.state()::contains).values()),
                step);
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
