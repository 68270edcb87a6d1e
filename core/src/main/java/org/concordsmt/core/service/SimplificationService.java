package org.concordsmt.core.service;

import java.time.Duration;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Service;
import org.concordsmt.api.SolverSimplifier;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.term.Binders;
import org.concordsmt.core.term.Term;
import org.concordsmt.spi.Requests;

/** The implementation of {@link SolverSimplifier}. */
public final class SimplificationService implements SolverSimplifier {
  private final Asker asker;

  /** Creates the service of a prover. */
  public SimplificationService(ServiceProver prover) {
    this(new Asker(prover));
  }

  private SimplificationService(Asker asker) {
    this.asker = asker;
  }

  @Override
  public SolverSimplifier withTimeLimit(Duration limit) {
    return new SimplificationService(asker.within(limit));
  }

  @Override
  public <T extends Formula> T simplify(T formula) {
    return asker.run(
        () -> {
          try (ServiceProver empty = asker.prover().scratch()) {
            return simplifyOn(empty, formula);
          }
        });
  }

  @Override
  public <T extends Formula> T simplifyUnderAssertions(T formula) {
    return asker.run(() -> simplifyOn(asker.prover(), formula));
  }

  @SuppressWarnings("unchecked") // Formulas of one sort have one class.
  private <T extends Formula> T simplifyOn(ServiceProver prover, T formula) {
    asker.require(Service.SIMPLIFICATION);
    Binders.requireClosed(Term.of(formula));
    try {
      return (T) formula.sort().cast(prover.ask(new Requests.Simplify(formula)).orElse(formula));
    } catch (UnsupportedFeatureException loweredBeyondReturn) {
      if (!prover.capabilities().accepts(formula)) {
        throw loweredBeyondReturn;
      }
      return formula;
    }
  }
}
