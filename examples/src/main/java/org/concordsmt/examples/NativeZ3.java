package org.concordsmt.examples;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Goal;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.Sort;

/**
 * Runs one of Z3's tactics, which Concord does not wrap. Native access ties code to one solver, so
 * any other refuses.
 */
public final class NativeZ3 {
  private NativeZ3() {}

  /** Runs the example on the solver {@code args[0]}. */
  public static void main(String[] args) {
    FormulaManager formulas = FormulaManager.create();
    BitvectorFormula x = formulas.makeVariable(Sort.bitvector(8), "x");
    BitvectorFormula y = formulas.makeVariable(Sort.bitvector(8), "y");
    BooleanFormula formula = x.eq(3).and(y.eq(x.plus(4)));

    try (SolverContext context = SolverContextFactory.createSolverContext(args[0]);
        ProverEnvironment prover = context.newProverEnvironment()) {
      Formula propagated =
          prover
              .nativeAccess()
              .call(
                  solver -> {
                    Context z3 = solver.get(Context.class);
                    Goal goal = z3.mkGoal(false, false, false);
                    goal.add(solver.toNative(formula, BoolExpr.class));
                    return solver.toFormula(
                        z3.mkTactic("propagate-values").apply(goal).getSubgoals()[0].AsBoolExpr());
                  });
      System.out.println(formula + " becomes " + propagated);
    }
  }
}
