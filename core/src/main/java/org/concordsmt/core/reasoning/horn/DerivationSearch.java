package org.concordsmt.core.reasoning.horn;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.concordsmt.api.Formula;
import org.concordsmt.api.HornResult;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Proof;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.reasoning.horn.ClauseGraph.Use;
import org.concordsmt.core.reasoning.projection.Valuation;
import org.concordsmt.core.reasoning.service.ScratchProver;
import org.concordsmt.core.reasoning.service.TimedService;

/**
 * Looks for a violation of Horn clauses by unfolding them, each time where the last check was held
 * back.
 */
final class DerivationSearch {
  /** The most copies of clauses in one unfolding. */
  static final int MAX_SIZE = 100_000;

  /**
   * How far below a fact of a proof its premises are sought, beyond one step for each clause that
   * may have been inlined.
   */
  private static final int DEPTH_BETWEEN_FACTS = 20;

  /** The most copies of clauses for one fact, in a scope that may be too narrow. */
  private static final int TENTATIVE_SIZE = 5_000;

  private static final String UNCONFIRMED =
      "a derivation was not confirmed by evaluation; it may rest on an unspecified result";

  private final TimedService service;
  private final List<Clause> clauses;
  private final ClauseGraph graph;
  private final Derivation derivation;
  private String whyNone = "";

  /** The clauses that a search may use, and the premises that it may derive by them. */
  private record Scope(
      ClauseGraph graph, Predicate<Use> unfolds, Function<Use, OptionalInt> cycles, int size) {
    static Scope of(ClauseGraph graph, Predicate<Use> unfolds, int size) {
      Set<Use> uses = new LinkedHashSet<>();
      graph
          .clauses()
          .forEach(clause -> graph.premisesOf(clause).stream().filter(unfolds).forEach(uses::add));
      Map<Use, OptionalInt> numbers = new HashMap<>();
      for (List<Use> cycle : graph.cyclesAmong(uses)) {
        OptionalInt number = OptionalInt.of(numbers.size());
        cycle.forEach(use -> numbers.put(use, number));
      }
      return new Scope(graph, unfolds, use -> numbers.getOrDefault(use, OptionalInt.empty()), size);
    }

    /** Returns this scope with each premise that it does not unfold as the start of a layer. */
    Scope withLayers() {
      return new Scope(
          graph,
          use -> true,
          use -> unfolds.test(use) ? cycles.apply(use) : Unfolding.NEW_LAYER,
          size);
    }
  }

  /** A scope with facts that need no derivation, by their predicates. */
  private record Rules(Scope scope, ListMultimap<Term, Term> facts) implements Unfolding.Rules {
    @Override
    public boolean unfolds(Use use) {
      return scope.unfolds().test(use);
    }

    @Override
    public Term granted(Use use, List<Term> arguments) {
      return Terms.apply(
          Op.OR,
          Lists.transform(
              facts.get(use.predicate),
              fact -> Clause.allEqual(arguments, Clause.argumentsOf(fact))));
    }

    @Override
    public OptionalInt cycleOf(Use use) {
      return scope.cycles().apply(use);
    }

    @Override
    public boolean sharesFacts() {
      return true;
    }
  }

  DerivationSearch(TimedService service, List<Clause> clauses) {
    this.service = service;
    this.clauses = clauses;
    this.graph = new ClauseGraph(clauses);
    this.derivation = new Derivation(formula -> !service.areSat(Terms.not(formula)));
  }

  /** Says why the last search found nothing. */
  String whyNone() {
    return whyNone;
  }

  /** Returns a violation, if there is one within the bounds. */
  Optional<List<HornResult.Step>> find(int depth, int size) {
    // With all premises as on one cycle, each place has one depth.
    Scope all = new Scope(graph, use -> true, use -> OptionalInt.of(0), size);
    try (ScratchProver scratch = service.scratch()) {
      return derive(scratch, all, Terms.FALSE, Set.of(), depth)
          ? Optional.of(derivation.ofViolation())
          : Optional.empty();
    }
  }

  /** Returns the violation that a run of linear clauses ends in, if evaluation confirms it. */
  Optional<List<HornResult.Step>> along(LinearClauses clauses, List<Map<Formula, Value>> run) {
    clauses.addTo(derivation, run);
    return derivation.has(Terms.FALSE) || fail(UNCONFIRMED)
        ? Optional.of(derivation.ofViolation())
        : Optional.empty();
  }

  /**
   * Returns a violation, with the facts of a solver's proof as stepping stones. They are only
   * hints: each is derived anew from those below it, and passed over if that fails.
   */
  Optional<List<HornResult.Step>> follow(Proof proof) {
    List<Supplier<Scope>> scopes = scopesFor(proof);

    List<Set<Term>> nearest = new ArrayList<>();
    try (ScratchProver scratch = service.scratch()) {
      Set<Term> below = Set.of();
      for (Proof.Step step : proof.steps()) {
        Set<Term> known = new LinkedHashSet<>();
        step.premises().forEach(premise -> known.addAll(nearest.get(premise)));
        below =
            Optional.of(Term.of(step.conclusion()))
                .filter(
                    conclusion ->
                        conclusion != Terms.FALSE
                            && !graph.clausesOf(Clause.predicateOf(conclusion)).isEmpty())
                .flatMap(Derivation::factOf)
                .filter(
                    fact ->
                        derivation.has(fact)
                            || derive(
                                scratch, scopes, fact, known, DEPTH_BETWEEN_FACTS + clauses.size()))
                .map(Set::of)
                .orElse(known);
        nearest.add(below);
      }
      return derive(scratch, scopes, Terms.FALSE, below, Integer.MAX_VALUE)
          ? Optional.of(derivation.ofViolation())
          : Optional.empty();
    }
  }

  /**
   * Returns a scope that keeps unfoldings small however much was inlined, and one with everything.
   */
  private List<Supplier<Scope>> scopesFor(Proof proof) {
    Set<Term> mentioned =
        proof.steps().stream()
            .map(step -> Clause.predicateOf(Term.of(step.conclusion())))
            .collect(Collectors.toSet());
    // A predicate that the proof has facts of is inlined only where constants pick one clause.
    Predicate<Use> inlined = use -> !mentioned.contains(use.predicate) || use.picksOne;
    int size = TENTATIVE_SIZE + 2 * clauses.size();
    return List.of(
        Suppliers.memoize(() -> Scope.of(graph.restrictedTo(clausesNamedBy(proof)), inlined, size)),
        Suppliers.memoize(() -> Scope.of(graph, inlined, MAX_SIZE).withLayers()));
  }

  /** The last step may name the clauses that the proof uses, by their positions. */
  private Predicate<Clause> clausesNamedBy(Proof proof) {
    Set<Clause> named = Sets.newIdentityHashSet();
    Iterables.getLast(proof.steps()).arguments().stream()
        .flatMap(argument -> argument.value().stream())
        .flatMap(
            value ->
                value instanceof IntegerValue position
                    ? Stream.of(position.value().intValue())
                    : Stream.empty())
        .filter(position -> position >= 0 && position < clauses.size())
        .map(clauses::get)
        .forEach(named::add);
    Set<Term> heads =
        named.stream().map(clause -> Clause.predicateOf(clause.head())).collect(Collectors.toSet());
    // Z3 drops a premise that always holds, and then names no clause for it.
    return clause ->
        named.contains(clause)
            || clause.premises().isEmpty()
            || !heads.contains(Clause.predicateOf(clause.head()));
  }

  private boolean derive(
      ScratchProver scratch, List<Supplier<Scope>> scopes, Term goal, Set<Term> known, int depth) {
    return scopes.stream().anyMatch(scope -> derive(scratch, scope.get(), goal, known, depth));
  }

  private boolean derive(
      ScratchProver scratch, Scope scope, Term goal, Set<Term> known, int depth) {
    scratch.prover().expectFailedAssumptions();
    scratch.prover().push();
    try {
      Unfolding unfolding =
          new Unfolding(
              scope.graph(),
              scope.graph().useOf(goal),
              Clause.argumentsOf(goal),
              new Rules(scope, Multimaps.index(known, Clause::predicateOf)),
              scratch::add);
      while (!scratch.isSat(unfolding.assumptions())) {
        List<Term> heldBack = Term.listOf(scratch.prover().getUnsatAssumptions());

        if (unfolding.size() > scope.size()) {
          return fail("no violation was found in " + scope.size() + " unfolded clauses");
        }
        if (!unfolding.deepen(heldBack, depth)) {
          return fail(
              heldBack.isEmpty()
                  ? "unfolding finds no violation, but cannot define the predicates"
                  : "there is no violation up to depth " + depth);
        }
      }
      Valuation model = ScratchProver.valuation(scratch.prover(), scratch.prover().getModel());
      return (unfolding.addTo(derivation, model) && derivation.has(goal)) || fail(UNCONFIRMED);
    } finally {
      scratch.prover().pop();
    }
  }

  private boolean fail(String why) {
    whyNone = why;
    return false;
  }
}
