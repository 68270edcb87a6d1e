package org.concordsmt.z3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.IntExpr;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.IntegerFormulaManager;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.SolverStateException;
import org.junit.jupiter.api.Test;

class LentContextTest {
  @Test
  void termsGoBothWaysAndTheProverIsUntouched() {
    IntegerFormulaManager integers = FormulaManager.create().getIntegerFormulaManager();
    IntegerFormula x = integers.makeVariable("x");
    try (SolverContext context = SolverContextFactory.createSolverContext("z3");
        ProverEnvironment prover = context.newProverEnvironment()) {
      prover.addConstraint(x.eq(integers.makeNumber(7)));
      Formula remainder =
          prover
              .nativeAccess()
              .call(
                  handle -> {
                    Solver solver = handle.get(Solver.class);
                    solver.add(
                        new BoolExpr[] {
                          handle.toNative(x.eq(integers.makeNumber(6)), BoolExpr.class)
                        });
                    assertThat(solver.check()).isEqualTo(Status.UNSATISFIABLE);
                    Context z3 = handle.get(Context.class);
                    assertThatThrownBy(z3::close).isInstanceOf(SolverStateException.class);
                    return handle.toFormula(
                        z3.mkRem(handle.toNative(x, IntExpr.class), z3.mkInt(-4)));
                  });
      assertThat(prover.check()).isEqualTo(CheckResult.sat());
      assertThat(prover.getModel().valueOf(remainder)).isEqualTo(IntegerValue.of(-3));
    }
  }
}
