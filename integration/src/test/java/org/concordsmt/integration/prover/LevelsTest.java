package org.concordsmt.integration.prover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.api.Sort;
import org.junit.jupiter.api.Test;

final class LevelsTest {
  @Test
  void severalLevelsOpenAndCloseAtOnceOrNotAtAll() {
    try (SolverContext context = SolverContextFactory.createSolverContext();
        ProverEnvironment prover = context.newProverEnvironment()) {
      BooleanFormula p = context.getFormulaManager().makeVariable(Sort.BOOLEAN, "p");
      prover.push(2);
      prover.addConstraint(p);
      prover.push(3);
      prover.addConstraint(p.not());
      assertThat(prover.isUnsat()).isTrue();

      prover.push(0);
      prover.pop(0);
      assertThatThrownBy(() -> prover.pop(6))
          .isInstanceOf(SolverStateException.class)
          .hasMessage("cannot pop 6 levels, with 5 open");
      assertThatThrownBy(() -> prover.pop(-1)).isInstanceOf(InvalidArgumentException.class);
      assertThatThrownBy(() -> prover.push(-1)).isInstanceOf(InvalidArgumentException.class);
      assertThatThrownBy(() -> prover.push(Integer.MAX_VALUE))
          .isInstanceOf(LimitExceededException.class);
      assertThat(prover.getUnsatCore()).containsExactly(p, p.not());

      prover.pop(3);
      assertThat(prover.size()).isEqualTo(2);
      assertThat(prover.getAssertions()).containsExactly(p);
    }
  }
}
