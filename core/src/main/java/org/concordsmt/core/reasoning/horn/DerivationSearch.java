package org.concordsmt.core.reasoning.horn;

import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.concordsmt.api.Formula;
import org.concordsmt.api.HornResult;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Proof;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.rewrite.FreshNames;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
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
   * How far below a fact of a proof its premises are sought, beyond one step for each predicate
   * that may have been inlined.
   */
  private static final int DEPTH_BETWEEN_FACTS = 20;

  private static final String UNCONFIRMED =
      "a derivation was not confirmed by evaluation; it may rest on an unspecified result";

  private final TimedService service;
  private final FreshNames names;
  private final List<Clause> clauses;
  private final ListMultimap<Term, Clause> clausesByHead;
  private final Set<Term> onlyKnown;
  private final Derivation derivation;
  private String whyNone = "";

  DerivationSearch(TimedService service, List<Clause> clauses) {
    this(service, clauses, Set.of());
  }

  private DerivationSearch(TimedService service, List<Clause> clauses, Set<Term> onlyKnown) {
    this.onlyKnown = onlyKnown;
    this.service = service;
    this.names = FreshNames.avoiding(Lists.transform(clauses, Clause::violation));
    this.clauses = clauses;
    this.clausesByHead = Clause.byHead(clauses);
    this.derivation = new Derivation(formula -> !service.areSat(Terms.not(formula)));
  }

  /** Says why the last search found nothing. */
  String whyNone() {
    return whyNone;
  }

  /** Returns a violation, if there is one within the bounds. */
  Optional<List<HornResult.Step>> find(int depth, int size) {
    try (ScratchProver scratch = service.scratch()) {
      return derive(scratch, Terms.FALSE, Set.of(), depth, size)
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
   * As {@link #follow}, but it has to do with the proof's own facts, and with the clauses that its
   * last step names by their positions. That keeps each unfolding small, however much was inlined.
   */
  Optional<List<HornResult.Step>> followClosely(Proof proof) {
    Set<Clause> named =
        Iterables.getLast(proof.steps()).arguments().stream()
            .flatMap(argument -> argument.value().stream())
            .flatMap(
                value ->
                    value instanceof IntegerValue position
                        ? Stream.of(position.value().intValue())
                        : Stream.empty())
            .filter(position -> position >= 0 && position < clauses.size())
            .map(clauses::get)
            .collect(Collectors.toSet());
    // Z3 drops a premise that always holds, and then names no clause for it.
    List<Clause> needed =
        Multimaps.asMap(clausesByHead).values().stream()
            .flatMap(
                alternatives ->
                    alternatives.stream().anyMatch(named::contains)
                        ? alternatives.stream()
                            .filter(clause -> named.contains(clause) || clause.premises().isEmpty())
                        : alternatives.stream())
            .toList();
    // A predicate that the proof has facts of is seldom inlined too.
    Set<Term> mentioned =
        proof.steps().stream()
            .map(step -> Clause.predicateOf(Term.of(step.conclusion())))
            .collect(Collectors.toSet());
    return new DerivationSearch(service, needed, mentioned).follow(proof);
  }

  /**
   * Returns a violation, with the facts of a solver's proof as stepping stones. They are only
   * hints: each is derived anew from those below it, and passed over if that fails.
   */
  Optional<List<HornResult.Step>> follow(Proof proof) {
    List<Set<Term>> nearest = new ArrayList<>();
    try (ScratchProver scratch = service.scratch()) {
      Set<Term> below = Set.of();
      for (Proof.Step step : proof.steps()) {
        Set<Term> known = new LinkedHashSet<>();
        step.premises().forEach(premise -> known.addAll(nearest.get(premise)));
        Term conclusion = Term.of(step.conclusion());
        Optional<Term> fact =
            conclusion != Terms.FALSE && clausesByHead.containsKey(Clause.predicateOf(conclusion))
                ? Derivation.factOf(conclusion)
                : Optional.empty();
        boolean derived =
            fact.isPresent()
                && (derivation.has(fact.get())
                    || derive(
                        scratch,
                        fact.get(),
                        known,
                        DEPTH_BETWEEN_FACTS + clausesByHead.keySet().size(),
                        MAX_SIZE));
        if (fact.isPresent() && !derived && onlyKnown.contains(Clause.predicateOf(conclusion))) {
          // There is no way around this fact.
          return Optional.empty();
        }
        below = derived ? Set.of(fact.get()) : known;
        nearest.add(below);
      }
      return derive(scratch, Terms.FALSE, below, Integer.MAX_VALUE, MAX_SIZE)
          ? Optional.of(derivation.ofViolation())
          : Optional.empty();
    }
  }

  private boolean derive(ScratchProver scratch, Term goal, Set<Term> known, int depth, int size) {
    scratch.prover().push();
    try {
      Unfolding unfolding =
          new Unfolding(clausesByHead, goal, known, onlyKnown, names, scratch::add);
      while (!scratch.isSat(unfolding.assumptions())) {
        List<Term> heldBack = Term.listOf(scratch.prover().getUnsatAssumptions());
        if (unfolding.size() > size) {
          return fail("no violation was found in " + size + " unfolded clauses");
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
