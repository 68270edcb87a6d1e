package org.concordsmt.core.reasoning.interpolation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.concordsmt.core.reasoning.service.EnumeratingBackend.formula;
import static org.concordsmt.core.reasoning.service.EnumeratingBackend.prover;

import java.util.List;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.ProverEnvironment;
import org.junit.jupiter.api.Test;

class InterpolationServiceTest {

  @Test
  void anInterpolantLiesBetweenItsSidesAndHasOnlySharedSymbols() {
    BooleanFormula a = formula("(and (bvult x #b011) (= y (bvadd x x)))");
    BooleanFormula b = formula("(and (bvugt z #b100) (bvuge y z))");
    try (ProverEnvironment prover = prover("true")) {
      BooleanFormula between = prover.interpolator().interpolate(a, b).orElseThrow();
      assertThat(FormulaManager.create().extractVariables(between)).containsOnlyKeys("y");
      assertThat(prover.isUnsat(List.of(a, between.not()))).isTrue();
      assertThat(prover.isUnsat(List.of(between, b))).isTrue();
      assertThat(prover.interpolator().interpolate(a, a)).isEmpty();
    }
  }
}
