package org.concordsmt.examples;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.Sort;

/**
 * Solves "there is a c such that for all x" without quantifiers: one prover guesses c, the other
 * looks for an x that refutes the guess. Here c is the inverse of 3 modulo 256.
 */
public final class ExistsForall {
  private ExistsForall() {}

  /** Runs the example on the solver {@code args[0]}. */
  public static void main(String[] args) {
    FormulaManager formulas = FormulaManager.create();
    BitvectorFormula c = formulas.makeVariable(Sort.bitvector(8), "c");
    BitvectorFormula x = formulas.makeVariable(Sort.bitvector(8), "x");
    BooleanFormula claim = x.times(3).times(c).eq(x);

    try (SolverContext context = SolverContextFactory.createSolverContext(args[0]);
        ProverEnvironment guesser = context.newProverEnvironment();
        ProverEnvironment refuter = context.newProverEnvironment()) {
      refuter.addConstraint(claim.not());
      while (!guesser.isUnsat()) {
        BigInteger guess = guesser.getModel().evaluate(c);
        if (refuter.isUnsat(List.of(c.eq(guess)))) {
          System.out.println("c = " + guess);
          return;
        }
        Formula counterexample = formulas.makeValue(refuter.getModel().valueOf(x));
        guesser.addConstraint(formulas.substitute(claim, Map.of(x, counterexample)));
      }
      System.out.println("there is no such c");
    }
  }
}
