package org.concordsmt.examples;

import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.Questions;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.Sort;

/** Eliminates a quantifier on the given solver, and hands the result to every installed one. */
public final class EliminateThenSolve {
  private EliminateThenSolve() {}

  /** Runs the example on the solver {@code args[0]}. */
  public static void main(String[] args) {
    FormulaManager formulas = FormulaManager.create();
    BitvectorFormula half = formulas.makeVariable(Sort.bitvector(4), "half");
    BitvectorFormula n = formulas.makeVariable(Sort.bitvector(4), "n");
    BooleanFormula even =
        formulas.getQuantifiedFormulaManager().exists(half, half.plus(half).eq(n));

    BooleanFormula plain;
    try (SolverContext context = SolverContextFactory.createSolverContext(args[0]);
        ProverEnvironment prover = context.newProverEnvironment()) {
      plain = prover.quantifierEliminator().eliminate(even);
    }
    System.out.println("in " + formulas.smallestLogic(plain) + ": " + plain);
    for (String other : formulas.solversFor(plain)) {
      boolean same = Questions.create(other).areEquivalent(plain, n.and(1).eq(0));
      System.out.println(other + " finds that it tests the low bit: " + same);
    }
  }
}
