package org.concordsmt.core.reasoning.optimization;

import com.google.common.collect.Comparators;
import com.google.common.collect.Iterables;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.UnaryOperator;
import org.concordsmt.api.Feature;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Model;
import org.concordsmt.api.Service;
import org.concordsmt.api.Theory;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.Validity;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.eval.Evaluator;
import org.concordsmt.core.formula.logic.Usage;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.reasoning.service.ScratchProver;
import org.concordsmt.core.reasoning.service.ServiceProver;
import org.concordsmt.core.solving.model.Models;
import org.concordsmt.core.solving.session.Threads;
import org.concordsmt.spi.Requests;

/** Asks a solver's own optimiser about one goal, and takes its model if that is valid. */
final class NativeOptimizer {
  /** The share of a time limit that is left for the way back from a worker, and for a bound. */
  private static final int SPARE_SHARE = 16;

  private static final Duration WAY_BACK = Duration.ofMillis(100);

  private final ScratchProver scratch;
  private final Incumbent incumbent;
  private final List<Term> assertions;
  private final List<Term> symbols;
  private final Requests.Optimize problem;

  NativeOptimizer(ScratchProver scratch, Incumbent incumbent) {
    Goal goal = incumbent.goal;
    this.scratch = scratch;
    this.incumbent = incumbent;
    this.assertions = Term.listOf(scratch.prover().getAssertions());
    this.symbols = Walks.freeSymbols(Iterables.concat(assertions, incumbent.observed));
    this.problem = new Requests.Optimize(goal.unsigned(goal.term()), goal.maximized());
  }

  /** Such an optimiser need not even end on non-linear or quantified problems. */
  boolean isSuitable() {
    Usage usage = Usage.of(Iterables.concat(assertions, List.of(incumbent.goal.term())));
    return !usage.has(Feature.NONLINEAR_ARITHMETIC)
        && !usage.has(Theory.QUANTIFIERS)
        && scratch.prover().hasNative(Service.OPTIMIZATION);
  }

  /** Tells whether the optimiser needs no model to start with, and has one to show when stopped. */
  boolean givesModels() {
    return scratch.prover().answers(Service.OPTIMIZATION, Requests.OptimizeWithModel.class);
  }

  /** Returns what the optimiser claims, which nobody has checked. */
  Optional<Requests.BestModel> ask() {
    if (givesModels()) {
      return taken(scratch.tryNative(request(), Optional.empty()));
    }
    // This one tells nothing when it is stopped, so it must leave time for the shared search.
    return scratch
        .tryNative(problem, scratch.prover().remaining().map(time -> time.dividedBy(2)))
        .map(bound -> new Requests.BestModel(List.of(), Optional.of(bound), true));
  }

  /** As {@link #ask}, on another thread, while this one runs a search. Each ends the other. */
  Optional<Requests.BestModel> askBeside(Runnable search) {
    Requests.OptimizeWithModel request = request();
    AtomicBoolean unwanted = new AtomicBoolean();
    try (ScratchProver twin = new ScratchProver((ServiceProver) scratch.prover().fork())) {
      Optional<Duration> time =
          Optional.of(scratch.prover().remaining().orElse(ChronoUnit.FOREVER.getDuration()));
      CompletableFuture<Optional<Requests.BestModel>> answer =
          CompletableFuture.supplyAsync(
              () ->
                  twin.prover()
                      .runUntil(
                          unwanted::get, time, () -> twin.tryNative(request, Optional.empty())),
              Threads.HELPERS);
      try {
        scratch
            .prover()
            .runUntil(
                answer::isDone,
                Optional.empty(),
                () -> {
                  search.run();
                  return true;
                });
      } catch (UnknownResultException stopped) {
        // A search that gives up leaves the optimiser its time.
        while (!answer.isDone() && scratch.prover().stopped().isEmpty()) {
          LockSupport.parkNanos(1_000_000);
        }
      } finally {
        unwanted.set(true);
      }
      try {
        return taken(answer.join());
      } catch (CompletionException failed) {
        if (failed.getCause() instanceof UnknownResultException) {
          return Optional.empty();
        }
        throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
      }
    }
  }

  private Requests.OptimizeWithModel request() {
    Optional<SoftConstraints> soft = incumbent.goal.soft();
    UnaryOperator<Duration> spare =
        time ->
            soft.isPresent()
                ? Comparators.min(time.dividedBy(SPARE_SHARE), WAY_BACK)
                : time.dividedBy(SPARE_SHARE);
    return new Requests.OptimizeWithModel(
        problem,
        soft.map(SoftConstraints::asList).orElse(List.of()),
        List.copyOf(symbols),
        scratch.prover().remaining().map(time -> time.minus(spare.apply(time))));
  }

  private Optional<Requests.BestModel> taken(Optional<Requests.BestModel> answer) {
    Map<Term, Value> values = new HashMap<>();
    List<Optional<Formula>> told = answer.map(Requests.BestModel::values).orElse(List.of());
    for (int i = 0; i < told.size(); i++) {
      Term symbol = symbols.get(i);
      told.get(i)
          .flatMap(value -> Evaluator.ground(Term.of(value)))
          .ifPresent(value -> values.put(symbol, value));
    }
    Model model = Models.of(values, assertions);
    if (answer.isPresent()
        && values.size() == symbols.size()
        && incumbent.observed.stream().allMatch(term -> model.find(term).isPresent())
        && model.validate() == Validity.VALID) {
      incumbent.offer(model);
    }
    return answer;
  }
}
