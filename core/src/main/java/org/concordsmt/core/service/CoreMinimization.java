package org.concordsmt.core.service;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CoreMinimizer;
import org.concordsmt.core.term.Term;

/** Shrinks a core by leaving out one member after another. */
public record CoreMinimization(ServiceProver prover, Optional<Duration> limit)
    implements CoreMinimizer {
  @Override
  public CoreMinimizer withTimeLimit(Duration newLimit) {
    return new CoreMinimization(prover, Optional.of(Asker.notNegative(newLimit)));
  }

  @Override
  public Optional<List<BooleanFormula>> minimalCore() {
    return minimize(prover::scratch, Term.listOf(prover.getAssertions()));
  }

  @Override
  public Optional<List<BooleanFormula>> minimalAssumptions(
      List<? extends BooleanFormula> assumptions) {
    return minimize(prover::copy, Term.listOf(assumptions));
  }

  private Optional<List<BooleanFormula>> minimize(
      Supplier<ServiceProver> background, List<Term> candidates) {
    return prover.run(
        limit,
        () -> {
          try (ServiceProver scratch = background.get()) {
            return Checks.isSat(scratch, candidates)
                ? Optional.empty()
                : Optional.of(Checks.formulas(Checks.minimalCore(scratch, candidates)));
          }
        });
  }
}
