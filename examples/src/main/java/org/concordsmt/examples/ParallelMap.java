package org.concordsmt.examples;

import java.util.List;
import java.util.stream.IntStream;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.Sort;

/**
 * Solves many formulas on all processors. Threads share the formulas and the context, and each task
 * opens a prover of its own, since a prover serves one call at a time.
 */
public final class ParallelMap {
  private static final BitvectorFormula X =
      FormulaManager.create().makeVariable(Sort.bitvector(8), "x");

  private ParallelMap() {}

  /** Runs the example on the solver {@code args[0]}. */
  public static void main(String[] args) {
    List<BooleanFormula> isASquare =
        IntStream.range(0, 40).mapToObj(number -> X.times(X).eq(number)).toList();
    try (SolverContext context = SolverContextFactory.createSolverContext(args[0])) {
      List<Boolean> answers =
          isASquare.parallelStream().map(formula -> isSat(context, formula)).toList();
      System.out.println(
          "squares modulo 256: "
              + IntStream.range(0, answers.size()).filter(answers::get).boxed().toList());
    }
  }

  private static boolean isSat(SolverContext context, BooleanFormula formula) {
    try (ProverEnvironment prover = context.newProverEnvironment()) {
      prover.addConstraint(formula);
      return !prover.isUnsat();
    }
  }
}
