package org.concordsmt.core.service;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Op;
import org.concordsmt.api.Service;
import org.concordsmt.api.SolverSimplifier;
import org.concordsmt.api.Theory;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.logic.Usage;
import org.concordsmt.core.term.Binders;
import org.concordsmt.core.term.Substitution;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.Terms;
import org.concordsmt.core.term.Walks;
import org.concordsmt.spi.Requests;

/** Asks the solver's own simplifier. */
record SimplificationService(ServiceProver prover, Optional<Duration> limit)
    implements SolverSimplifier, TimedService {
  @Override
  public SolverSimplifier withTimeLimit(Duration time) {
    return new SimplificationService(prover, TimedService.limitOf(time));
  }

  @Override
  public <T extends Formula> T simplify(T formula) {
    return run(
        () -> {
          try (ScratchProver empty = scratch()) {
            return simplifyOn(empty.prover(), formula);
          }
        });
  }

  @Override
  public <T extends Formula> T simplifyUnderAssertions(T formula) {
    return run(() -> simplifyOn(prover, withKnownValues(formula)));
  }

  /** Puts in the values that the assertions state outright, which not every solver does. */
  @SuppressWarnings("unchecked") // A substitution keeps the sort.
  private <T extends Formula> T withKnownValues(T formula) {
    List<Term> assertions = Term.listOf(prover.getAssertions());
    if (Usage.of(assertions).theories().contains(Theory.SEPARATION_LOGIC)) {
      // What holds of the whole heap need not hold of a part.
      return formula;
    }
    Map<Term, Term> known = new LinkedHashMap<>();
    Walks.preOrder(
        assertions,
        fact -> {
          if (fact.op() == Op.NOT) {
            known.putIfAbsent(fact.child(0), Terms.FALSE);
          } else if (fact.op() == Op.EQUAL) {
            fact.operands().stream()
                .filter(side -> side.op() == Op.LITERAL)
                .findFirst()
                .ifPresent(
                    value -> fact.operands().forEach(side -> known.putIfAbsent(side, value)));
          }
          known.putIfAbsent(fact, Terms.TRUE);
          return fact.op() == Op.AND;
        });
    known.keySet().removeIf(key -> key.op() == Op.LITERAL);
    return (T) new Substitution(known).apply(Term.of(formula));
  }

  @SuppressWarnings("unchecked") // Formulas of one sort have one class.
  private <T extends Formula> T simplifyOn(ServiceProver solver, T formula) {
    require(Service.SIMPLIFICATION);
    Binders.requireClosed(Term.of(formula));
    try {
      return (T) formula.sort().cast(solver.ask(new Requests.Simplify(formula)).orElse(formula));
    } catch (UnsupportedFeatureException loweredBeyondReturn) {
      if (!prover.capabilities().accepts(formula)) {
        throw loweredBeyondReturn;
      }
      return formula;
    }
  }
}
