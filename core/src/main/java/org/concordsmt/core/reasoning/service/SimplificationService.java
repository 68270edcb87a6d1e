package org.concordsmt.core.reasoning.service;

import java.time.Duration;
import java.util.Optional;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Service;
import org.concordsmt.api.SolverSimplifier;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.formula.rewrite.KnownValues;
import org.concordsmt.core.formula.simplify.Simplifier;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.spi.Requests;

/** Asks the solver's own simplifier. */
public record SimplificationService(ServiceProver prover, Optional<Duration> limit)
    implements SolverSimplifier, TimedService {
  @Override
  public SolverSimplifier withTimeLimit(Duration time) {
    return new SimplificationService(prover, TimedService.limitOf(time));
  }

  @Override
  public <T extends Formula> T simplify(T formula) {
    return runOn(this::scratch, empty -> simplifyOn(empty.prover(), formula));
  }

  @Override
  public <T extends Formula> T simplifyUnderAssertions(T formula) {
    return run(
        () ->
            simplifyOn(
                prover, KnownValues.substitute(Term.listOf(prover.getAssertions()), formula)));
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
      return (T) formula.sort().cast(Simplifier.simplify(Term.of(formula)));
    }
  }
}
