package org.concordsmt.core.reasoning.enumeration;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CoreMinimizer;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.reasoning.service.ScratchProver;
import org.concordsmt.core.reasoning.service.ServiceProver;
import org.concordsmt.core.reasoning.service.TimedService;

/** Shrinks a core by leaving out one member after another. */
public record CoreMinimizationService(ServiceProver prover, Optional<Duration> limit)
    implements CoreMinimizer, TimedService {
  @Override
  public CoreMinimizer withTimeLimit(Duration time) {
    return new CoreMinimizationService(prover, TimedService.limitOf(time));
  }

  @Override
  public Optional<List<BooleanFormula>> minimalCore() {
    return minimize(this::scratch, Term.listOf(prover.getAssertions()));
  }

  @Override
  public Optional<List<BooleanFormula>> minimalAssumptions(
      List<? extends BooleanFormula> assumptions) {
    return minimize(this::copy, Term.listOf(assumptions));
  }

  private Optional<List<BooleanFormula>> minimize(
      Supplier<ScratchProver> background, List<Term> candidates) {
    return runOn(
        background,
        scratch ->
            scratch.isSat(candidates)
                ? Optional.empty()
                : Optional.of(ScratchProver.formulas(scratch.minimalCore(candidates))));
  }
}
