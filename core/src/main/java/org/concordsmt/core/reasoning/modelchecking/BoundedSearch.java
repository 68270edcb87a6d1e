package org.concordsmt.core.reasoning.modelchecking;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.concordsmt.api.AlgebraicValue;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Op;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.value.ValueTerms;
import org.concordsmt.core.reasoning.projection.Projection;
import org.concordsmt.core.reasoning.service.ServiceProver;
import org.jspecify.annotations.Nullable;

/**
 * Bounded model checking: tries the runs of 0, 1, 2 and more steps, for properties that share a
 * path.
 */
final class BoundedSearch implements Engine {
  private final Machine machine;
  private final List<Goal> goals;
  private final int depth;
  private final Evidence evidence;
  private final ServiceProver home;
  private final boolean forHardGoal;
  private @Nullable Unrolling unrolling;

  /** The search for one hard goal waits until a shared one has given that up. */
  BoundedSearch(
      Machine machine,
      List<Goal> goals,
      boolean forHardGoal,
      int depth,
      Evidence evidence,
      ServiceProver home) {
    this.machine = machine;
    this.goals = goals;
    this.forHardGoal = forHardGoal;
    this.depth = depth;
    this.evidence = evidence;
    this.home = home;
  }

  private List<Goal> waiting() {
    return goals.stream()
        .filter(goal -> goal.awaitsDepth(depth) && goal.isHard() == forHardGoal)
        .toList();
  }

  @Override
  public int weight() {
    return 2;
  }

  @Override
  public boolean isReady() {
    return !waiting().isEmpty();
  }

  @Override
  public boolean isWanted() {
    return isReady();
  }

  @Override
  public boolean isBounded() {
    return true;
  }

  @Override
  public void advance() {
    if (unrolling == null) {
      unrolling = Unrolling.forSeries(machine, evidence.names(), home, true);
    }
    Unrolling path = unrolling;
    Optional<Goal> behind =
        waiting().stream().filter(goal -> goal.cleared() < path.depth()).findFirst();
    if (behind.isEmpty()) {
      path.extend(Map.of());
      return;
    }
    Goal goal = behind.get();
    Term holds = path.at(path.depth(), goal.holds);
    try {
      CheckResult result = holds == Terms.TRUE ? CheckResult.unsat() : path.check(Terms.not(holds));
      if (result.isUnsat()) {
        path.require(holds);
        goal.clear(path.depth());
      } else if (result.isSat()) {
        evidence.violation(goal, guides(path), "bounded model checking", home);
      } else {
        goal.block(result);
      }
    } catch (UnknownResultException stopped) {
      if (home.stopped().isEmpty()) {
        goal.block(stopped.result());
        return;
      } else if (waiting().size() > 1) {
        goal.markHard();
      }
      throw stopped;
    }
  }

  /** Returns the values that any solver takes as literals. */
  private static List<Term> guides(Unrolling path) {
    return Lists.transform(
        path.values(),
        step ->
            Machine.equations(
                Maps.filterValues(
                    Maps.transformValues(step, ValueTerms::toTerm),
                    value ->
                        value.op() == Op.LITERAL
                            && Projection.namesNoElement(value)
                            && !(value.literal() instanceof AlgebraicValue))));
  }
}
