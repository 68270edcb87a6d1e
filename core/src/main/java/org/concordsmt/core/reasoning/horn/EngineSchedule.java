package org.concordsmt.core.reasoning.horn;

import com.google.common.base.Stopwatch;
import com.google.common.collect.Comparators;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.concordsmt.api.HornProblem;
import org.concordsmt.api.Service;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.formula.logic.Logics;
import org.concordsmt.core.formula.logic.Sorts;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.reasoning.service.ScratchProver;
import org.concordsmt.core.reasoning.service.ServiceProver;
import org.jspecify.annotations.Nullable;

/**
 * Decides where a solver's own Horn engine searches, for how long, and on which form of the
 * clauses.
 */
record EngineSchedule(HornService service, HornProblem problem, List<Clause> clauses) {
  /**
   * An easy problem is not worth the start of a worker. A long search is, since the engine may
   * crash.
   */
  private static final Duration IN_PROCESS = Duration.ofSeconds(1);

  /** About what the start of a worker costs. */
  private static final Duration BEFORE_A_WORKER = Duration.ofMillis(300);

  /**
   * Returns a prover that holds the clauses, or null if the solver has no engine that takes them.
   */
  @Nullable ScratchProver openEngine() {
    return openEngine(service.prover(), rules());
  }

  private static @Nullable ScratchProver openEngine(ServiceProver home, List<Term> formulas) {
    ScratchProver engine = new ScratchProver(home.scratchIn(Optional.of(Logics.HORN)));
    try {
      engine.with(formulas);
      if (engine.prover().hasNative(Service.HORN_CLAUSES)
          || engine.prover().logic().equals(Logics.HORN)) {
        return engine;
      }
    } catch (UnsupportedFeatureException noQuantifiers) {
      // Unfolding needs none.
    }
    engine.close();
    return null;
  }

  /** Takes the prover from {@link #openEngine()}, which has to have the service itself. */
  Finding run(ScratchProver engine) {
    // Under a resource limit, the clock must not decide which search answers.
    if (service.resources().isPresent()) {
      return inWorker();
    }
    Supplier<Finding> first =
        () ->
            (hasRecursiveDatatype() ? byPlainChecks() : inProcess(engine))
                .orElseGet(this::inWorker);
    if (Runtime.getRuntime().availableProcessors() == 1) {
      return first.get();
    }
    return Restarts.race(
        service.prover(),
        first,
        (home, number, time) -> {
          EngineSchedule other = new EngineSchedule(service.on(home), problem, clauses);
          return number == 0 ? other.asText(time) : other.restart(number, Optional.of(time));
        });
  }

  private Definitions definitions() {
    return new Definitions(service, problem.predicates(), clauses);
  }

  /** On such clauses, Z3's engine can crash at once. */
  private boolean hasRecursiveDatatype() {
    return clauses.stream()
        .flatMap(
            clause ->
                Stream.concat(
                    clause.variables().stream(), Clause.argumentsOf(clause.head()).stream()))
        .<Sort<?>>map(Term::sort)
        .distinct()
        .flatMap(sort -> Sorts.closure(sort).stream())
        .filter(Sort::hasConstructors)
        .anyMatch(
            sort ->
                Sorts.parts(sort).stream().anyMatch(part -> Sorts.closure(part).contains(sort)));
  }

  /** The searches share one short time. Confirming an answer may outlast it. */
  private Optional<Finding> inProcess(ScratchProver engine) {
    Stopwatch clock = Stopwatch.createStarted();
    Supplier<Duration> left =
        () -> Comparators.max(Duration.ZERO, IN_PROCESS.minus(clock.elapsed()));
    EngineSearch searches = new EngineSearch(service, engine, definitions());
    return searches
        .run(true, Optional.of(IN_PROCESS))
        .or(() -> searches.run(false, Optional.of(left.get())))
        .or(() -> service.within(left.get(), this::shortViolation));
  }

  /** Clauses without recursion need no engine, and nor does a short violation. */
  private Optional<Finding> byPlainChecks() {
    return service.within(
        BEFORE_A_WORKER,
        () -> definitions().confirmed(problem.predicates()).or(this::shortViolation));
  }

  private Optional<Finding> shortViolation() {
    return new DerivationSearch(service, clauses)
        .find(HornService.SHALLOW_DEPTH, HornService.SHALLOW_SIZE)
        .map(Finding::violated);
  }

  private Finding inWorker() {
    return restart(0, Optional.empty())
        .or(() -> restart(1, Optional.empty()))
        .orElseGet(
            () ->
                service.withoutEngine(
                    definitions(), "the solver's engine has no answer that is confirmed, and "));
  }

  /**
   * Tries the clauses in a worker: as they were written, and from then on in normal form and
   * shuffled, by turns without and with simplification.
   */
  private Optional<Finding> restart(int number, Optional<Duration> time) {
    List<Clause> shuffled = new ArrayList<>(clauses);
    if (number > 1) {
      Collections.shuffle(shuffled, new Random(number));
    }
    try (ServiceProver worker = service.prover().rival(number);
        ScratchProver engine =
            openEngine(worker, number == 0 ? rules() : Lists.transform(shuffled, Clause::closed))) {
      return engine == null || !engine.prover().hasNative(Service.HORN_CLAUSES)
          ? Optional.empty()
          : new EngineSearch(
                  service, engine, new Definitions(service, problem.predicates(), shuffled))
              .run(number % 2 == 0, time);
    }
  }

  /**
   * Tries the search of the solver's own parser, which takes no clause that had to be split or
   * closed.
   */
  private Optional<Finding> asText(Duration time) {
    if (!service.evidence()
        || problem.clauses().size() != clauses.size()
        || !new HashSet<>(problem.predicates())
            .containsAll(Walks.freeSymbols(Term.listOf(problem.clauses())))) {
      return Optional.empty();
    }
    try (ServiceProver worker = service.prover().rival(0);
        ScratchProver engine = new ScratchProver(worker.scratchIn(Optional.of(Logics.HORN)))) {
      return new EngineSearch(service, engine, definitions()).runAsText(problem.clauses(), time);
    }
  }

  /** Returns a formula for each clause, which is the user's own if an engine takes that. */
  private List<Term> rules() {
    Multiset<Integer> parts = HashMultiset.create(Lists.transform(clauses, Clause::source));
    return clauses.stream()
        .map(
            clause -> {
              Term written = Term.of(problem.clauses().get(clause.source()));
              return parts.count(clause.source()) == 1 && clause.isRule(written)
                  ? written
                  : clause.closed();
            })
        .toList();
  }
}
