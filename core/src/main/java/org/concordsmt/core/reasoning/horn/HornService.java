package org.concordsmt.core.reasoning.horn;

import com.google.common.collect.Iterables;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Formula;
import org.concordsmt.api.HornProblem;
import org.concordsmt.api.HornResult;
import org.concordsmt.api.HornSolver;
import org.concordsmt.api.ModelChecker;
import org.concordsmt.api.Service;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.value.ValueTerms;
import org.concordsmt.core.reasoning.service.ScratchProver;
import org.concordsmt.core.reasoning.service.ServiceProver;
import org.concordsmt.core.reasoning.service.TimedService;
import org.concordsmt.spi.Requests;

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
      return run(() -> written(problem, search(problem)));
    } catch (UnknownResultException stopped) {
      return Finding.withoutEvidence(stopped.result()).answer();
    }
  }

  /**
   * An answer whose definitions are written out only on request.
   *
   * @param answer lacks the definitions
   * @param whole has them; it takes another call of the prover, and throws if that has to stop
   */
  public record Deferred(HornResult answer, Supplier<HornResult> whole) {}

  /** As {@link #solve}, for a caller that may not want the definitions. */
  public Deferred solveDeferring(HornProblem problem) {
    try {
      Finding found = run(() -> search(problem));
      return new Deferred(found.answer(), () -> run(() -> written(problem, found)));
    } catch (UnknownResultException stopped) {
      HornResult unknown = Finding.withoutEvidence(stopped.result()).answer();
      return new Deferred(unknown, () -> unknown);
    }
  }

  private HornResult written(HornProblem problem, Finding found) {
    return found
        .interpretation()
        .map(confirmed -> new DefinitionWriter(this, confirmed).write(problem.predicates()))
        .map(definitions -> new HornResult(CheckResult.sat(), definitions, List.of()))
        .orElse(found.answer());
  }

  private Finding search(HornProblem problem) {
    List<Clause> clauses =
        ClauseNormalizer.normalize(problem, () -> ScratchProver.requireTime(prover));
    Definitions definitions = new Definitions(this, problem.predicates(), clauses);
    EngineSchedule schedule = new EngineSchedule(this, problem, clauses);
    try (ScratchProver engine = schedule.openEngine()) {
      if (engine == null) {
        return withoutEngine(definitions, "");
      }
      return engine.prover().hasNative(Service.HORN_CLAUSES)
          ? schedule.run(engine)
          : byExecutable(engine, definitions);
    }
  }

  /** Returns this service on another prover, within the call that is running there. */
  HornService on(ServiceProver other) {
    return new HornService(other, Optional.empty(), depth, resources, evidence);
  }

  Finding believed(Requests.HornAnswer answer) {
    return Finding.withoutEvidence(answer.result().withSolver(prover.solverName()));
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

  private Finding byExecutable(ScratchProver engine, Definitions definitions) {
    DerivationSearch violations = new DerivationSearch(this, definitions.clauses());
    Optional<List<HornResult.Step>> early =
        violations.find(Math.min(depth, SHALLOW_DEPTH), SHALLOW_SIZE);
    if (early.isPresent()) {
      return Finding.violated(early.get());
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
  Finding withoutEngine(Definitions definitions, String otherwise) {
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

  private static Finding refuted(
      Optional<List<HornResult.Step>> derivation, String otherwise, DerivationSearch violations) {
    return Finding.violated(
        derivation.orElseThrow(() -> ScratchProver.giveUp(otherwise + violations.whyNone())));
  }
}
