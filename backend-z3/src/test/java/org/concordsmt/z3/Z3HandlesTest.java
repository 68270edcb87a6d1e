package org.concordsmt.z3;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.z3.Native;
import com.microsoft.z3.enumerations.Z3_lbool;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.IntegerFormulaManager;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.junit.jupiter.api.Test;

class Z3HandlesTest {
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
                    Z3Handles z3 = handle.get(Z3Handles.class);
                    Native.solverAssert(
                        z3.context(),
                        z3.solver(),
                        handle.toNative(x.eq(integers.makeNumber(6)), Long.class));
                    assertThat(Native.solverCheck(z3.context(), z3.solver()))
                        .isEqualTo(Z3_lbool.Z3_L_FALSE.toInt());
                    return handle.toFormula(
                        Native.mkRem(
                            z3.context(),
                            handle.toNative(x, Long.class),
                            handle.toNative(integers.makeNumber(-4), Long.class)));
                  });
      assertThat(prover.check()).isEqualTo(CheckResult.sat());
      assertThat(prover.getModel().valueOf(remainder)).isEqualTo(IntegerValue.of(-3));
    }
  }
}
