package org.concordsmt.examples;

import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.FloatingPointFormula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.Questions;
import org.concordsmt.api.Sort;

/** Refutes {@code (x + 1) - 1 == x} for a float between 0.5 and 1, and confirms that in Java. */
public final class FloatCounterexample {
  private FloatCounterexample() {}

  /** Runs the example on the solver {@code args[0]}. */
  public static void main(String[] args) {
    FloatingPointFormula x = FormulaManager.create().makeVariable(Sort.FLOAT32, "x");
    BooleanFormula claim = x.gt(0.5).and(x.lt(1)).implies(x.plus(1).minus(1).fpEq(x));

    float found =
        Questions.create(args[0]).findModel(claim.not()).orElseThrow().evaluate(x).floatValue();
    float result = (found + 1) - 1;
    System.out.println(
        "x = " + found + " gives " + result + "; equal in Java: " + (result == found));
  }
}
