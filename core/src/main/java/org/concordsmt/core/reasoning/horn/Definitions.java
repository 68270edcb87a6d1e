package org.concordsmt.core.reasoning.horn;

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
import org.concordsmt.core.formula.term.Substitution;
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
    if (definitions.size() != predicates.size() || !Walks.freeSymbols(definitions).isEmpty()) {
      return Optional.empty();
    }
    Substitution defined = Substitution.of(Term.listOf(predicates), definitions);
    try (ScratchProver scratch = service.scratch()) {
      if (!clauses.stream()
          .allMatch(
              clause ->
                  isImpossible(scratch, Simplifier.simplify(defined.apply(clause.violation()))))) {
        return Optional.empty();
      }
    }
    Map<Formula, Formula> byPredicate = new LinkedHashMap<>();
    for (int i = 0; i < predicates.size(); i++) {
      Term definition = Simplifier.simplify(definitions.get(i));
      boolean unevaluated = definition.sort().equals(Sort.BOOLEAN) && definition.op() != Op.LITERAL;
      byPredicate.put(
          predicates.get(i), unevaluated ? Terms.bool(service.areSat(definition)) : definition);
    }
    return Optional.of(new HornResult(CheckResult.sat(), byPredicate, List.of()));
  }

  private boolean isImpossible(ScratchProver scratch, Term violation) {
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
