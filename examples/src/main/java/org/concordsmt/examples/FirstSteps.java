package org.concordsmt.examples;

import java.util.List;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.Model;
import org.concordsmt.api.NumeralFormula;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.RealFormula;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.Sort;

/** The same four constraints have a solution in the reals, and none in the integers. */
public final class FirstSteps {
  private FirstSteps() {}

  /** Runs the example on the solver {@code args[0]}. */
  public static void main(String[] args) {
    FormulaManager formulas = FormulaManager.create();
    try (SolverContext context = SolverContextFactory.createSolverContext(args[0]);
        ProverEnvironment prover = context.newProverEnvironment()) {
      RealFormula x = formulas.makeVariable(Sort.REAL, "x");
      RealFormula y = formulas.makeVariable(Sort.REAL, "y");
      constraints(x, y, x.plus(y)).forEach(prover::addConstraint);
      System.out.println("reals: " + prover.check());
      Model model = prover.getModel();
      System.out.println("x = " + model.evaluate(x) + ", y = " + model.evaluate(y));

      prover.reset();
      IntegerFormula a = formulas.makeVariable(Sort.INTEGER, "a");
      IntegerFormula b = formulas.makeVariable(Sort.INTEGER, "b");
      constraints(a, b, a.plus(b)).forEach(prover::addConstraint);
      System.out.println("integers: " + prover.check());
      // getUnsatCore() is cheaper, but may hold more than is needed.
      System.out.println("core: " + prover.coreMinimizer().minimalCore().orElseThrow());
    }
  }

  private static List<BooleanFormula> constraints(
      NumeralFormula x, NumeralFormula y, NumeralFormula sum) {
    return List.of(x.gt(0), y.gt(0), sum.lt(1), x.le(y));
  }
}
