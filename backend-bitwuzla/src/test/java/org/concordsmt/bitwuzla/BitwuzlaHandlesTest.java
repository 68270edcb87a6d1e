package org.concordsmt.bitwuzla;

import static org.assertj.core.api.Assertions.assertThat;

import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BitvectorFormulaManager;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.junit.jupiter.api.Test;
import org.sosy_lab.java_smt.solvers.bitwuzla.api.BitwuzlaNativeJNI;
import org.sosy_lab.java_smt.solvers.bitwuzla.api.Kind;

class BitwuzlaHandlesTest {
  @Test
  void termsGoBothWaysAndTheProverIsUntouched() {
    BitvectorFormulaManager bits = FormulaManager.create().getBitvectorFormulaManager();
    BitvectorFormula x = bits.makeVariable(8, "x");
    try (SolverContext context = SolverContextFactory.createSolverContext("bitwuzla");
        ProverEnvironment prover = context.newProverEnvironment()) {
      prover.addConstraint(x.eq(bits.makeBitvector(8, 5)));
      Formula successor =
          prover
              .nativeAccess()
              .call(
                  handle -> {
                    BitwuzlaHandles bitwuzla = handle.get(BitwuzlaHandles.class);
                    long contradiction =
                        handle.toNative(x.eq(bits.makeBitvector(8, 6)), Long.class);
                    BitwuzlaNativeJNI.Bitwuzla_assert_formula(
                        bitwuzla.solver(), null, contradiction, null);
                    assertThat(
                            BitwuzlaNativeJNI.Bitwuzla_check_sat__SWIG_1(bitwuzla.solver(), null))
                        .isEqualTo(BitwuzlaNativeJNI.Result_UNSAT_get());
                    return handle.toFormula(
                        bitwuzla.ownTerm(
                            BitwuzlaNativeJNI.TermManager_mk_term__SWIG_0(
                                bitwuzla.termManager(),
                                null,
                                Kind.BV_INC.swigValue(),
                                handle.toNative(x, Long.class),
                                null)));
                  });
      assertThat(successor).isEqualTo(x.plus(bits.makeBitvector(8, 1)));
      assertThat(prover.check()).isEqualTo(CheckResult.sat());
    }
  }
}
