package org.concordsmt.core.reasoning.optimization;

import com.google.common.collect.Lists;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Model;
import org.concordsmt.api.Objective;
import org.concordsmt.api.Op;
import org.concordsmt.api.Optimizer;
import org.concordsmt.api.Optimum;
import org.concordsmt.api.Optimum.Status;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.reasoning.service.ScratchProver;
import org.concordsmt.core.reasoning.service.ServiceProver;
import org.concordsmt.core.reasoning.service.TimedService;

/** Combines searches for single objectives. */
public record OptimizationService(ServiceProver prover, Optional<Duration> limit)
    implements Optimizer, TimedService {
  @Override
  public Optimizer withTimeLimit(Duration time) {
    return new OptimizationService(prover, TimedService.limitOf(time));
  }

  @Override
  public Optimum optimize(Objective objective) {
    return box(List.of(objective)).get(0);
  }

  @Override
  public List<Optimum> box(List<Objective> objectives) {
    return runOn(
        this::copy,
        scratch ->
            objectives.stream()
                .map(objective -> search(scratch, objective, List.of(objective)))
                .toList());
  }

  @Override
  public List<Optimum> lexicographic(List<Objective> objectives) {
    return runOn(this::copy, scratch -> lexicographic(scratch, objectives));
  }

  private List<Optimum> lexicographic(ScratchProver scratch, List<Objective> objectives) {
    List<Optimum> optima = new ArrayList<>();
    Optimum last = null;
    for (Objective objective : objectives) {
      Optimum found =
          last == null || last.isOptimal() ? search(scratch, objective, objectives) : last;
      if (last != null && (!last.isOptimal() || found.model().isEmpty())) {
        found =
            last.model()
                .map(model -> OptimumSearch.at(model, objective, Status.BEST_SO_FAR))
                .orElse(last);
      }
      last = found;
      if (last.isOptimal()) {
        Goal goal = Goal.of(objective, prover.capabilities());
        scratch.add(goal.atLeast(goal.score(last.model().orElseThrow())));
      }
      optima.add(last);
    }
    // The last model keeps every earlier optimum, so all of those report it.
    Optional<Model> model = last == null ? Optional.empty() : last.model();
    return optima.stream()
        .map(
            optimum ->
                optimum.isOptimal()
                    ? new Optimum(optimum.status(), optimum.value(), model)
                    : optimum)
        .toList();
  }

  @Override
  public Stream<Model> pareto(List<Objective> objectives) {
    if (objectives.isEmpty()) {
      throw new InvalidArgumentException("a Pareto front needs at least one objective");
    }
    List<Objective> all = List.copyOf(objectives);
    ScratchProver scratch = copy();
    return stream(scratch, () -> nextOnFront(scratch, all));
  }

  /** The lexicographic optimum of the points that no earlier one dominates is on the front. */
  private Optional<Model> nextOnFront(ScratchProver scratch, List<Objective> objectives) {
    scratch.prover().push();
    List<Optimum> optima = lexicographic(scratch, objectives);
    scratch.prover().pop();
    if (optima.get(0).status() == Status.INFEASIBLE) {
      return Optional.empty();
    }
    for (int i = 0; i < optima.size(); i++) {
      if (!optima.get(i).isOptimal()) {
        ScratchProver.requireTime(prover);
        throw ScratchProver.giveUp(objectives.get(i) + " ended as " + optima.get(i).status());
      }
    }
    Model model = optima.get(0).model().orElseThrow();
    scratch.add(
        Terms.apply(
            Op.OR,
            objectives.stream()
                .map(objective -> Goal.of(objective, prover.capabilities()))
                .map(goal -> goal.above(goal.score(model)))
                .toList()));
    return Optional.of(model);
  }

  private Optimum search(ScratchProver scratch, Objective objective, List<Objective> reported) {
    // The solver's own optimiser tells nothing when it is stopped, so it must leave time for ours.
    return new OptimumSearch(
            scratch, objective, Term.listOf(Lists.transform(reported, Objective::term)))
        .run(halfLimit());
  }
}
