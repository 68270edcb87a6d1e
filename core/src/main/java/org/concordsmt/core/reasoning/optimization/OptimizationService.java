package org.concordsmt.core.reasoning.optimization;

import com.google.common.collect.Lists;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.concordsmt.api.Formula;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Model;
import org.concordsmt.api.Objective;
import org.concordsmt.api.Op;
import org.concordsmt.api.Optimizer;
import org.concordsmt.api.Optimum;
import org.concordsmt.api.Optimum.Status;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.value.ValueTerms;
import org.concordsmt.core.reasoning.projection.Projection;
import org.concordsmt.core.reasoning.service.ScratchProver;
import org.concordsmt.core.reasoning.service.ServiceProver;
import org.concordsmt.core.reasoning.service.TimedService;

/** Combines searches for single objectives. */
public record OptimizationService(
    ServiceProver prover,
    Optional<Duration> limit,
    Optional<BiConsumer<Objective, Optimum>> listener,
    List<Term> start)
    implements Optimizer, TimedService {

  @Override
  public Optimizer withTimeLimit(Duration time) {
    return new OptimizationService(prover, TimedService.limitOf(time), listener, start);
  }

  @Override
  public Optimizer withProgress(BiConsumer<Objective, Optimum> told) {
    return new OptimizationService(prover, limit, Optional.of(told), start);
  }

  @Override
  public Optimizer withStart(Map<? extends Formula, ? extends Value> values) {
    // An element of a declared sort means nothing outside its model, and few solvers compare
    // functions.
    return new OptimizationService(
        prover,
        limit,
        listener,
        values.entrySet().stream()
            .filter(entry -> entry.getKey().sort().kind() != SortKind.FUNCTION)
            .map(entry -> Terms.equal(Term.of(entry.getKey()), ValueTerms.toTerm(entry.getValue())))
            .filter(Projection::namesNoElement)
            .sorted(Formula.order())
            .toList());
  }

  @Override
  public Optimum optimize(Objective objective) {
    return box(List.of(objective)).get(0);
  }

  @Override
  public List<Optimum> box(List<Objective> objectives) {
    return runOn(this::copy, scratch -> box(scratch, objectives));
  }

  /**
   * Each objective gets an equal share of the time, and then those that need it get what is left.
   */
  private List<Optimum> box(ScratchProver scratch, List<Objective> objectives) {
    List<Incumbent> incumbents =
        objectives.stream().map(objective -> incumbent(objective, List.of(objective))).toList();
    Map<Incumbent, Optimum> optima = new LinkedHashMap<>();
    List<Incumbent> open = incumbents;
    for (int pass = 0; pass < 2; pass++) {
      for (int i = 0; i < open.size(); i++) {
        int sharers = open.size() - i;
        Incumbent incumbent = open.get(i);
        try (OptimumSearch search = new OptimumSearch(scratch, incumbent)) {
          Optional<Duration> share = prover.remaining().map(time -> time.dividedBy(sharers));
          optima.put(
              incumbent, prover.run(share, () -> search.run(usableStart(), listener.isPresent())));
        }
      }
      boolean timeLeft =
          objectives.size() > 1 && prover.remaining().isPresent() && prover.stopped().isEmpty();
      open =
          incumbents.stream()
              .filter(
                  incumbent -> timeLeft && isOpen(Objects.requireNonNull(optima.get(incumbent))))
              .toList();
    }
    return List.copyOf(optima.values());
  }

  private static boolean isOpen(Optimum optimum) {
    return optimum.status() == Status.BEST_SO_FAR || optimum.status() == Status.UNKNOWN;
  }

  @Override
  public List<Optimum> lexicographic(List<Objective> objectives) {
    return runOn(this::copy, scratch -> lexicographic(scratch, objectives));
  }

  private List<Optimum> lexicographic(ScratchProver scratch, List<Objective> objectives) {
    List<Optimum> optima = new ArrayList<>();
    Optimum last = null;
    for (Objective objective : objectives) {
      Incumbent incumbent = incumbent(objective, objectives);
      if (last != null) {
        last.model().ifPresent(incumbent::offer);
      }
      if (last == null || last.isOptimal()) {
        try (OptimumSearch search = new OptimumSearch(scratch, incumbent)) {
          last = search.run(last == null ? usableStart() : List.of(), listener.isPresent());
          if (last.isOptimal() && optima.size() < objectives.size() - 1) {
            scratch.add(search.optimality());
          }
        }
      } else if (incumbent.hasModel()) {
        last = incumbent.as(Status.BEST_SO_FAR);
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

  /** Returns an incumbent whose models give true values to all the reported objectives. */
  private Incumbent incumbent(Objective objective, List<Objective> reported) {
    return new Incumbent(
        Goal.of(objective, prover.capabilities()),
        Term.listOf(Lists.transform(reported, Objective::term)),
        optimum -> listener.ifPresent(told -> told.accept(objective, optimum)));
  }

  private List<Term> usableStart() {
    return start.stream().filter(prover.capabilities()::accepts).toList();
  }
}
