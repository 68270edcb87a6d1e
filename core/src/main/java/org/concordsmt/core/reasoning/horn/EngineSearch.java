package org.concordsmt.core.reasoning.horn;

import com.google.common.base.Stopwatch;
import com.google.common.collect.Comparators;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.HornResult;
import org.concordsmt.api.Proof;
import org.concordsmt.api.Service;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.core.reasoning.service.ScratchProver;
import org.concordsmt.core.solving.registry.Backends;
import org.concordsmt.spi.Request;
import org.concordsmt.spi.Requests;

/**
 * Asks a solver's own Horn engine, and turns its answer into evidence.
 *
 * @param engine holds the clauses of the definitions, in their order
 */
record EngineSearch(HornService service, ScratchProver engine, Definitions definitions) {
  /** For unfolding that nothing keeps narrow, before the engine is asked again. */
  private static final Duration UNFOLDING_BUDGET = Duration.ofSeconds(1);

  /**
   * Returns the engine's answer, unless it has none or that is not confirmed.
   *
   * @param searchTime the limit on each search of the engine
   */
  Optional<Finding> run(boolean simplify, Optional<Duration> searchTime) {
    return run(() -> Optional.of(ask(simplify)), searchTime);
  }

  /**
   * Returns definitions from the search that the solver's own parser starts, in an empty engine.
   */
  Optional<Finding> runAsText(List<BooleanFormula> written, Duration searchTime) {
    if (!Backends.hasWorkers()
        || !engine.prover().answers(Service.HORN_CLAUSES, Requests.SolveHornAsText.class)) {
      return Optional.empty();
    }
    return run(
        () ->
            engine
                .tryNative(
                    new Requests.SolveHornAsText(definitions.predicates(), written),
                    Optional.empty())
                .filter(answer -> answer.result().isSat()),
        Optional.of(searchTime));
  }

  private Optional<Finding> run(
      Supplier<Optional<Requests.HornAnswer>> search, Optional<Duration> searchTime) {
    Stopwatch clock = Stopwatch.createStarted();

    return within(searchTime, search)
        .flatMap(
            answer ->
                confirm(
                    answer,
                    Comparators.max(HornService.LEAST_BUDGET, clock.elapsed()),
                    searchTime));
  }

  private Requests.HornAnswer ask(boolean simplify) {
    Requests.SolveHorn problem =
        new Requests.SolveHorn(service.evidence() ? definitions.predicates() : List.of(), simplify);
    Request<Requests.HornAnswer> request =
        service.resources().isPresent()
            ? new Requests.SolveHornWithin(problem, service.resources().getAsLong())
            : problem;
    return HornService.guarded(engine, () -> engine.prover().ask(request).orElseThrow());
  }

  private Optional<Finding> confirm(
      Requests.HornAnswer answer, Duration budget, Optional<Duration> searchTime) {
    if (answer.result().isUnknown()) {
      if (answer.result().reason() == UnknownReason.RESOURCE_LIMIT) {
        throw new UnknownResultException(answer.result());
      }
      return Optional.empty();
    } else if (!service.evidence()) {
      return Optional.of(service.believed(answer));
    } else if (answer.result().isSat()) {
      return service.within(budget, () -> definitions.confirmed(answer.definitions()));
    }
    DerivationSearch violations = new DerivationSearch(service, definitions.clauses());
    Optional<Proof> refutation =
        engine.prover().answers(Service.HORN_CLAUSES, Requests.LastHornRefutation.class)
            ? engine.tryNative(new Requests.LastHornRefutation(), Optional.of(budget))
            : Optional.empty();

    return refutation
        .map(proof -> service.within(budget, () -> violations.follow(proof)))
        .orElseGet(() -> service.within(UNFOLDING_BUDGET, () -> shortViolation(violations)))
        .or(() -> within(searchTime, () -> searchAgain(violations)))
        .map(Finding::violated);
  }

  private Optional<List<HornResult.Step>> shortViolation(DerivationSearch violations) {
    return violations.find(
        HornService.SHALLOW_DEPTH + definitions.predicates().size(),
        HornService.SHALLOW_SIZE + 2 * definitions.clauses().size());
  }

  private Optional<List<HornResult.Step>> searchAgain(DerivationSearch violations) {
    return engine
        .tryNative(new Requests.RefuteHorn(), Optional.empty())
        .map(violations::follow)
        .orElseGet(() -> violations.find(Integer.MAX_VALUE, DerivationSearch.MAX_SIZE));
  }

  private <R> Optional<R> within(Optional<Duration> limit, Supplier<Optional<R>> work) {
    return limit.isPresent() ? service.within(limit.get(), work) : work.get();
  }
}
