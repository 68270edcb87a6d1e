package org.concordsmt.core.service;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Model;
import org.concordsmt.api.Objective;
import org.concordsmt.api.Op;
import org.concordsmt.api.Optimizer;
import org.concordsmt.api.Optimum;
import org.concordsmt.api.Optimum.Status;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.core.term.Terms;

/** Combines searches for single objectives. */
public record Optimization(ServiceProver prover, Optional<Duration> limit) implements Optimizer {
  @Override
  public Optimizer withTimeLimit(Duration newLimit) {
    return new Optimization(prover, Optional.of(Asker.notNegative(newLimit)));
  }

  @Override
  public Optimum optimize(Objective objective) {
    return box(List.of(objective)).get(0);
  }

  @Override
  public List<Optimum> box(List<Objective> objectives) {
    return onCopy(
        scratch -> objectives.stream().map(objective -> search(scratch, objective)).toList());
  }

  @Override
  public List<Optimum> lexicographic(List<Objective> objectives) {
    return onCopy(scratch -> lexicographic(scratch, objectives));
  }

  private List<Optimum> lexicographic(ServiceProver scratch, List<Objective> objectives) {
    List<Optimum> optima = new ArrayList<>();
    Optimum last = null;
    for (Objective objective : objectives) {
      Optimum found = last == null || last.isOptimal() ? search(scratch, objective) : null;
      if (last != null && (found == null || found.model().isEmpty())) {
        Optimum before = last;
        found =
            before
                .model()
                .map(model -> OptimumSearch.at(model, objective, Status.BEST_SO_FAR))
                .orElse(before);
      }
      last = Objects.requireNonNull(found);
      if (last.isOptimal()) {
        Goal goal = Goal.of(objective, prover.capabilities());
        Checks.add(scratch, goal.atLeast(goal.score(last.model().orElseThrow())));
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
    ServiceProver scratch = prover.copy();
    return Searches.stream(prover, limit, scratch, () -> nextOnFront(scratch, all));
  }

  /** The lexicographic optimum of the points that no earlier one dominates is on the front. */
  private Optional<Model> nextOnFront(ServiceProver scratch, List<Objective> objectives) {
    scratch.push();
    List<Optimum> optima = lexicographic(scratch, objectives);
    scratch.pop();
    if (optima.get(0).status() == Status.INFEASIBLE) {
      return Optional.empty();
    }
    for (int i = 0; i < optima.size(); i++) {
      if (!optima.get(i).isOptimal()) {
        throw prover
            .stopped()
            .map(UnknownResultException::new)
            .orElse(Checks.giveUp(objectives.get(i) + " ended as " + optima.get(i).status()));
      }
    }
    Model model = optima.get(0).model().orElseThrow();
    Checks.add(
        scratch,
        Terms.apply(
            Op.OR,
            objectives.stream()
                .map(objective -> Goal.of(objective, prover.capabilities()))
                .map(goal -> goal.above(goal.score(model)))
                .toList()));
    return Optional.of(model);
  }

  private Optimum search(ServiceProver scratch, Objective objective) {
    // The solver's own optimiser tells nothing when it is stopped, so it must leave time for ours.
    return new OptimumSearch(scratch, objective)
        .run(limit.or(() -> prover.options().timeLimit()).map(whole -> whole.dividedBy(2)));
  }

  private List<Optimum> onCopy(Function<ServiceProver, List<Optimum>> work) {
    return prover.run(
        limit,
        () -> {
          try (ServiceProver scratch = prover.copy()) {
            return work.apply(scratch);
          }
        });
  }
}
