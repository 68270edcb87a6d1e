package org.concordsmt.core.reasoning.horn;

import com.google.common.collect.Lists;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Formula;
import org.concordsmt.api.HornProblem;
import org.concordsmt.api.HornResult;
import org.concordsmt.api.HornSolver;
import org.concordsmt.api.Op;
import org.concordsmt.api.Proof;
import org.concordsmt.api.Service;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.formula.logic.Logics;
import org.concordsmt.core.formula.simplify.Simplifier;
import org.concordsmt.core.formula.term.Substitution;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.formula.value.ValueTerms;
import org.concordsmt.core.reasoning.service.ScratchProver;
import org.concordsmt.core.reasoning.service.ServiceProver;
import org.concordsmt.core.reasoning.service.TimedService;
import org.concordsmt.spi.Request;
import org.concordsmt.spi.Requests;
import org.jspecify.annotations.Nullable;

/**
 * Solves Horn clauses by a solver's engine or by unfolding, and checks whatever is found.
 *
 * @param resources the limit on each search of the engine
 */
public record HornService(
    ServiceProver prover, Optional<Duration> limit, int depth, OptionalLong resources)
    implements HornSolver, TimedService {
  /**
   * A short violation is found sooner by unfolding than from a proof, or by an executable that may
   * lack an engine.
   */
  private static final int SHALLOW_DEPTH = 12;

  private static final int SHALLOW_SIZE = 40;

  /** How long a clause is checked under quantified definitions, before others are asked for. */
  private static final Duration QUANTIFIED_CHECK = Duration.ofSeconds(10);

  @Override
  public HornSolver withTimeLimit(Duration time) {
    return new HornService(prover, TimedService.limitOf(time), depth, resources);
  }

  @Override
  public HornSolver withDepth(int bound) {
    return new HornService(prover, limit, TimedService.depthOf(bound), resources);
  }

  /** Returns this service with another resource limit for the engine, or none. */
  public HornSolver withResources(OptionalLong steps) {
    return new HornService(prover, limit, depth, steps);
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
                  problem.predicates(),
                  ClauseNormalizer.normalize(problem, () -> ScratchProver.requireTime(prover))));
    } catch (UnknownResultException stopped) {
      return new HornResult(stopped.result(), Map.of(), List.of());
    }
  }

  private HornResult search(List<Formula> predicates, List<Clause> clauses) {
    DerivationSearch violations = new DerivationSearch(this, clauses);
    try (ScratchProver engine = openEngine(clauses)) {
      if (engine == null) {
        return refuted(violations.find(depth, DerivationSearch.MAX_SIZE), "", violations);
      }
      boolean isNative = engine.prover().hasNative(Service.HORN_CLAUSES);
      Optional<List<HornResult.Step>> early =
          isNative
              ? Optional.empty()
              : violations.find(Math.min(depth, SHALLOW_DEPTH), SHALLOW_SIZE);
      if (early.isPresent()) {
        return refuted(early, "", violations);
      }
      Requests.HornAnswer answer =
          isNative ? ask(engine, predicates, true) : check(engine, predicates);
      if (areDefinitions(predicates, answer, clauses)) {
        return solved(predicates, answer.definitions());
      }
      if (answer.result().isSat() && isNative) {
        answer = ask(engine, predicates, false);
        if (areDefinitions(predicates, answer, clauses)) {
          return solved(predicates, answer.definitions());
        }
      }
      if (answer.result().isUnknown() && answer.result().reason() == UnknownReason.RESOURCE_LIMIT) {
        throw new UnknownResultException(answer.result());
      }
      if (answer.result().isUnsat()) {
        return refuted(
            derive(engine, isNative, violations), "the solver answers unsat, but ", violations);
      }
      String failure =
          answer.result().isSat()
              ? "the solver's definitions were not confirmed"
              : "the solver answers " + answer.result();
      return refuted(
          violations.find(depth, DerivationSearch.MAX_SIZE), failure + ", and ", violations);
    }
  }

  /**
   * Returns a prover that holds the clauses, or null if the solver has no engine that takes them.
   */
  private @Nullable ScratchProver openEngine(List<Clause> clauses) {
    ScratchProver engine = new ScratchProver(prover.scratchIn(Optional.of(Logics.HORN)));
    try {
      engine.with(Lists.transform(clauses, Clause::closed));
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

  private Requests.HornAnswer ask(
      ScratchProver engine, List<Formula> predicates, boolean simplify) {
    Requests.SolveHorn problem = new Requests.SolveHorn(predicates, simplify);
    Request<Requests.HornAnswer> request =
        resources.isPresent()
            ? new Requests.SolveHornWithin(problem, resources.getAsLong())
            : problem;
    return guarded(engine, () -> engine.prover().ask(request).orElseThrow());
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
  private static Requests.HornAnswer guarded(
      ScratchProver engine, Supplier<Requests.HornAnswer> call) {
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

  private static Optional<List<HornResult.Step>> derive(
      ScratchProver engine, boolean isNative, DerivationSearch violations) {
    Optional<List<HornResult.Step>> found =
        isNative ? violations.find(SHALLOW_DEPTH, SHALLOW_SIZE) : Optional.empty();
    Optional<Proof> proof =
        isNative && found.isEmpty()
            ? engine.tryNative(new Requests.RefuteHorn(), Optional.empty())
            : Optional.empty();
    return found.or(
        () ->
            proof.isPresent()
                ? violations.follow(proof.get())
                : violations.find(Integer.MAX_VALUE, DerivationSearch.MAX_SIZE));
  }

  private boolean areDefinitions(
      List<Formula> predicates, Requests.HornAnswer answer, List<Clause> clauses) {
    List<Term> definitions = Term.listOf(answer.definitions());
    if (!answer.result().isSat()
        || definitions.size() != predicates.size()
        || !Walks.freeSymbols(definitions).isEmpty()) {
      return false;
    }
    Substitution defined = Substitution.of(Term.listOf(predicates), definitions);
    try (ScratchProver scratch = scratch()) {
      return clauses.stream()
          .allMatch(
              clause ->
                  isImpossible(scratch, Simplifier.simplify(defined.apply(clause.violation()))));
    }
  }

  private boolean isImpossible(ScratchProver scratch, Term violation) {
    CheckResult result;
    if (violation == Terms.FALSE) {
      result = CheckResult.unsat();
    } else if (violation.hasBoundVariable()) {
      // Solvers do most for quantifiers in a session of one check.
      try (ScratchProver alone = scratch(violation)) {
        result = alone.prover().check(QUANTIFIED_CHECK);
      }
    } else {
      scratch.prover().push();
      scratch.add(violation);
      result = scratch.prover().check();
      scratch.prover().pop();
    }
    ScratchProver.requireTime(prover);
    return result.isUnsat();
  }

  private HornResult solved(List<Formula> predicates, List<Formula> definitions) {
    Map<Formula, Formula> byPredicate = new LinkedHashMap<>();
    for (int i = 0; i < predicates.size(); i++) {
      Term definition = Simplifier.simplify(Term.of(definitions.get(i)));
      boolean unevaluated = definition.sort().equals(Sort.BOOLEAN) && definition.op() != Op.LITERAL;
      byPredicate.put(predicates.get(i), unevaluated ? Terms.bool(areSat(definition)) : definition);
    }
    return new HornResult(CheckResult.sat(), byPredicate, List.of());
  }

  private static HornResult refuted(
      Optional<List<HornResult.Step>> derivation, String otherwise, DerivationSearch violations) {
    return new HornResult(
        CheckResult.unsat(),
        Map.of(),
        derivation.orElseThrow(() -> ScratchProver.giveUp(otherwise + violations.whyNone())));
  }
}
