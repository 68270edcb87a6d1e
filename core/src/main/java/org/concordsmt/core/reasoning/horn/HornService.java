package org.concordsmt.core.reasoning.horn;

import com.google.common.base.Stopwatch;
import com.google.common.collect.Comparators;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Formula;
import org.concordsmt.api.HornProblem;
import org.concordsmt.api.HornResult;
import org.concordsmt.api.HornSolver;
import org.concordsmt.api.ModelChecker;
import org.concordsmt.api.Service;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.formula.logic.Logics;
import org.concordsmt.core.formula.logic.Sorts;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.formula.value.ValueTerms;
import org.concordsmt.core.reasoning.service.ScratchProver;
import org.concordsmt.core.reasoning.service.ServiceProver;
import org.concordsmt.core.reasoning.service.TimedService;
import org.concordsmt.spi.Requests;
import org.jspecify.annotations.Nullable;

/**
 * Solves Horn clauses by a solver's engine or by unfolding, and checks whatever is found.
 *
 * @param resources the limit on each search of the engine
 * @param evidence whether an answer of the engine has to be confirmed
 */
public record HornService(
    ServiceProver prover,
    Optional<Duration> limit,
    int depth,
    OptionalLong resources,
    boolean evidence)
    implements HornSolver, TimedService {
  /**
   * A short violation is found sooner by unfolding than from a proof, or by an executable that may
   * lack an engine.
   */
  static final int SHALLOW_DEPTH = 12;

  static final int SHALLOW_SIZE = 40;

  /**
   * The least time for confirming an answer in one way, before another is tried. A longer search
   * earns as long again.
   */
  static final Duration LEAST_BUDGET = Duration.ofSeconds(10);

  /**
   * An easy problem is not worth the start of a worker. A long search is, since the engine may
   * crash.
   */
  private static final Duration IN_PROCESS = Duration.ofSeconds(1);

  @Override
  public HornSolver withTimeLimit(Duration time) {
    return new HornService(prover, TimedService.limitOf(time), depth, resources, evidence);
  }

  @Override
  public HornSolver withDepth(int bound) {
    return new HornService(prover, limit, TimedService.depthOf(bound), resources, evidence);
  }

  @Override
  public HornSolver withEvidence(boolean required) {
    return new HornService(prover, limit, depth, resources, required);
  }

  /** Returns this service with another resource limit for the engine, or none. */
  public HornSolver withResources(OptionalLong steps) {
    return new HornService(prover, limit, depth, steps, evidence);
  }

  /**
   * The checks of definitions and derivations are plain ones, whatever logic the user has named.
   */
  @Override
  public ScratchProver scratch(Term... formulas) {
    return new ScratchProver(prover.scratchIn(Optional.empty())).with(List.of(formulas));
  }

  @Override
  public HornResult solve(HornProblem problem) {
    try {
      return run(
          () ->
              search(
                  problem,
                  ClauseNormalizer.normalize(problem, () -> ScratchProver.requireTime(prover))));
    } catch (UnknownResultException stopped) {
      return new HornResult(stopped.result(), Map.of(), List.of());
    }
  }

  private HornResult search(HornProblem problem, List<Clause> clauses) {
    Definitions definitions = new Definitions(this, problem.predicates(), clauses);

    try (ScratchProver engine = openEngine(Lists.transform(clauses, Clause::closed))) {
      if (engine == null) {
        return withoutEngine(definitions, "");
      } else if (!engine.prover().hasNative(Service.HORN_CLAUSES)) {
        return byExecutable(engine, definitions);
      }
      // Under a resource limit, the clock must not decide which search answers.
      Optional<HornResult> quick =
          resources.isPresent() || hasRecursiveDatatype(clauses)
              ? Optional.empty()
              : inProcess(engine, definitions);
      if (quick.isPresent()) {
        return quick.get();
      }
    }
    try (ServiceProver worker = prover.rival(0)) {
      Supplier<HornResult> first =
          () ->
              on(worker)
                  .restart(problem, clauses, 0)
                  .or(() -> on(worker).restart(problem, clauses, 1))
                  .orElseGet(
                      () ->
                          withoutEngine(
                              definitions,
                              "the solver's engine has no answer that is confirmed, and "));
      return resources.isPresent() || Runtime.getRuntime().availableProcessors() == 1
          ? first.get()
          : Restarts.race(
              prover, first, (home, number) -> on(home).restart(problem, clauses, number));
    }
  }

  /** On such clauses, Z3's engine can crash at once. */
  private static boolean hasRecursiveDatatype(List<Clause> clauses) {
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
  private Optional<HornResult> inProcess(ScratchProver engine, Definitions definitions) {
    Stopwatch clock = Stopwatch.createStarted();
    Supplier<Duration> left =
        () -> Comparators.max(Duration.ZERO, IN_PROCESS.minus(clock.elapsed()));
    EngineSearch searches = new EngineSearch(this, engine, definitions);
    return searches
        .run(true, Optional.of(IN_PROCESS))
        .or(() -> searches.run(false, Optional.of(left.get())))
        .or(
            () ->
                within(
                    left.get(),
                    () ->
                        new DerivationSearch(this, definitions.clauses())
                            .find(SHALLOW_DEPTH, SHALLOW_SIZE)
                            .map(HornService::refuted)));
  }

  private HornService on(ServiceProver other) {
    return new HornService(other, Optional.empty(), depth, resources, evidence);
  }

  /**
   * Tries the clauses as they were written, and from then on in normal form and shuffled, by turns
   * without and with simplification.
   */
  private Optional<HornResult> restart(HornProblem problem, List<Clause> clauses, int number) {
    List<Term> written = Term.listOf(problem.clauses());
    // Clauses that normalising has split or closed are beyond the engine as they are.
    boolean asWritten =
        number == 0
            && written.size() == clauses.size()
            && new HashSet<>(problem.predicates()).containsAll(Walks.freeSymbols(written));
    List<Clause> shuffled = new ArrayList<>(clauses);
    if (number > 1) {
      Collections.shuffle(shuffled, new Random(number));
    }
    try (ScratchProver engine =
        openEngine(asWritten ? written : Lists.transform(shuffled, Clause::closed))) {
      return engine == null || !engine.prover().hasNative(Service.HORN_CLAUSES)
          ? Optional.empty()
          : new EngineSearch(this, engine, new Definitions(this, problem.predicates(), shuffled))
              .run(number % 2 == 0, Optional.empty());
    }
  }

  HornResult believed(Requests.HornAnswer answer) {
    return new HornResult(answer.result().withSolver(prover.solverName()), Map.of(), List.of());
  }

  /** Returns nothing if the work uses up its budget, while the call itself still has time. */
  <R> Optional<R> within(Duration budget, Supplier<Optional<R>> work) {
    try {
      return prover.run(Optional.of(budget), work);
    } catch (UnknownResultException spent) {
      ScratchProver.requireTime(prover);
      return Optional.empty();
    }
  }

  private HornResult byExecutable(ScratchProver engine, Definitions definitions) {
    DerivationSearch violations = new DerivationSearch(this, definitions.clauses());
    Optional<List<HornResult.Step>> early =
        violations.find(Math.min(depth, SHALLOW_DEPTH), SHALLOW_SIZE);
    if (early.isPresent()) {
      return refuted(early.get());
    }
    Requests.HornAnswer answer = check(engine, definitions.predicates());
    if (!answer.result().isUnknown() && !evidence) {
      return believed(answer);
    } else if (answer.result().isUnsat()) {
      return refuted(
          violations.find(Integer.MAX_VALUE, DerivationSearch.MAX_SIZE),
          "the solver answers unsat, but ",
          violations);
    } else if (answer.result().isSat()) {
      return within(LEAST_BUDGET, () -> definitions.confirmed(answer.definitions()))
          .orElseGet(
              () ->
                  withoutEngine(definitions, "the solver's definitions were not confirmed, and "));
    } else if (answer.result().reason() == UnknownReason.RESOURCE_LIMIT) {
      throw new UnknownResultException(answer.result());
    }
    return withoutEngine(definitions, "the solver answers " + answer.result() + ", and ");
  }

  /**
   * Linear clauses are a transition system, for which there is IC3. Others can only be unfolded.
   */
  private HornResult withoutEngine(Definitions definitions, String otherwise) {
    DerivationSearch violations = new DerivationSearch(this, definitions.clauses());
    if (!LinearClauses.areLinear(definitions.clauses())) {
      return refuted(violations.find(depth, DerivationSearch.MAX_SIZE), otherwise, violations);
    }
    LinearClauses linear = new LinearClauses(definitions.clauses());
    List<ModelChecker.Outcome> outcomes = new ArrayList<>();
    try (ScratchProver home = scratch()) {
      home.prover()
          .modelChecker()
          .withInvariants(true)
          .withListener(outcomes::add)
          .check(linear.system(), depth);
    }
    ScratchProver.requireTime(prover);
    ModelChecker.Outcome outcome = Iterables.getOnlyElement(outcomes);
    if (outcome.result().isViolated()) {
      return refuted(violations.along(linear, outcome.result().trace()), otherwise, violations);
    }
    return outcome
        .invariant()
        .flatMap(
            invariant ->
                definitions.confirmed(
                    definitions.predicates().stream()
                        .map(predicate -> linear.definition(Term.of(predicate), Term.of(invariant)))
                        .toList()))
        .orElseThrow(
            () ->
                ScratchProver.giveUp(
                    otherwise
                        + (outcome.result().isSafe()
                            ? "the invariant was not confirmed"
                            : "there is no violation up to depth " + outcome.result().depth())));
  }

  /**
   * Returns a prover that holds the clauses, or null if the solver has no engine that takes them.
   */
  private @Nullable ScratchProver openEngine(List<Term> clauses) {
    ScratchProver engine = new ScratchProver(prover.scratchIn(Optional.of(Logics.HORN)));
    try {
      engine.with(clauses);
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

  /** Asks by a plain check in the logic of Horn clauses, which is how an executable takes them. */
  private Requests.HornAnswer check(ScratchProver engine, List<Formula> predicates) {
    return guarded(
        engine,
        () -> {
          CheckResult result =
              halfLimit().map(engine.prover()::check).orElseGet(engine.prover()::check);
          return new Requests.HornAnswer(
              result,
              result.isSat()
                  ? predicates.stream()
                      .map(engine.prover().getModel()::valueOf)
                      .<Formula>map(ValueTerms::toTerm)
                      .toList()
                  : List.of());
        });
  }

  /** An engine that fails leaves the problem to unfolding. */
  static Requests.HornAnswer guarded(ScratchProver engine, Supplier<Requests.HornAnswer> call) {
    try {
      return call.get();
    } catch (SolverException failure) {
      ScratchProver.requireTime(engine.prover());
      engine.prover().noteFailure(Service.HORN_CLAUSES, failure);
      return new Requests.HornAnswer(
          CheckResult.unknown(UnknownReason.INCOMPLETE, String.valueOf(failure.getMessage())),
          List.of());
    }
  }

  static HornResult refuted(List<HornResult.Step> derivation) {
    return new HornResult(CheckResult.unsat(), Map.of(), derivation);
  }

  private static HornResult refuted(
      Optional<List<HornResult.Step>> derivation, String otherwise, DerivationSearch violations) {
    return refuted(
        derivation.orElseThrow(() -> ScratchProver.giveUp(otherwise + violations.whyNone())));
  }
}
