package org.concordsmt.core.reasoning.horn;

import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Formula;
import org.concordsmt.api.HornResult;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.simplify.Simplifier;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.reasoning.service.ScratchProver;
import org.concordsmt.core.reasoning.service.TimedService;

/** Confirms definitions of predicates by plain checks of each clause. */
record Definitions(TimedService service, List<Formula> predicates, List<Clause> clauses) {
  /** Returns the result that has these definitions, if every clause is shown to hold under them. */
  Optional<HornResult> confirmed(List<? extends Formula> found) {
    List<Term> definitions = Term.listOf(found);
    if (definitions.size() != predicates.size()
        || !Walks.freeSymbols(
                Sets.difference(new HashSet<>(definitions), new HashSet<>(predicates)))
            .isEmpty()) {
      return Optional.empty();
    }
    Map<Term, Term> given = new LinkedHashMap<>();
    Streams.forEachPair(Term.listOf(predicates).stream(), definitions.stream(), given::put);
    Runnable poll = () -> ScratchProver.requireTime(service.prover());
    // Z3 may forget the premises of a predicate that it has inlined, and so define it too weakly.
    return confirmed(new Interpretation(given, clauses, false, poll))
        .or(() -> confirmed(new Interpretation(given, clauses, true, poll)));
  }

  private Optional<HornResult> confirmed(Interpretation interpretation) {
    if (!interpretation.isComplete()) {
      return Optional.empty();
    }
    try (ScratchProver scratch = service.scratch()) {
      if (!clauses.stream()
          .allMatch(clause -> isImpossible(scratch, interpretation.violationOf(clause)))) {
        return Optional.empty();
      }
    }
    Map<Formula, Formula> byPredicate = new LinkedHashMap<>();
    for (Term predicate : Term.listOf(predicates)) {
      Term definition = interpretation.definitionOf(predicate);
      boolean unevaluated = definition.sort().equals(Sort.BOOLEAN) && definition.op() != Op.LITERAL;
      byPredicate.put(predicate, unevaluated ? Terms.bool(service.areSat(definition)) : definition);
    }
    return Optional.of(new HornResult(CheckResult.sat(), byPredicate, List.of()));
  }

  private boolean isImpossible(ScratchProver scratch, Term written) {
    Term violation = written.hasBoundVariable() ? Simplifier.simplify(written) : written;
    CheckResult result;
    if (violation == Terms.FALSE) {
      result = CheckResult.unsat();
    } else if (violation.hasBoundVariable()) {
      // Solvers do most for quantifiers in a session of one check.
      try (ScratchProver alone = service.scratch(violation)) {
        result = alone.prover().check();
      }
    } else {
      scratch.prover().push();
      scratch.add(violation);
      result = scratch.prover().check();
      scratch.prover().pop();
    }
    ScratchProver.requireTime(service.prover());
    return result.isUnsat();
  }
}
