package org.concordsmt.examples;

import java.util.List;
import java.util.stream.Stream;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.Model;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.Sort;

/** Lists each value that a term can take: the squares modulo 16. */
public final class AllModels {
  private AllModels() {}

  /** Runs the example on the solver {@code args[0]}. */
  public static void main(String[] args) {
    BitvectorFormula x = FormulaManager.create().makeVariable(Sort.bitvector(4), "x");
    BitvectorFormula square = x.times(x);

    try (SolverContext context = SolverContextFactory.createSolverContext(args[0]);
        ProverEnvironment prover = context.newProverEnvironment();
        Stream<Model> models = prover.enumerator().models(List.of(square))) {
      System.out.println(
          "squares: " + models.map(model -> model.evaluate(square)).sorted().toList());
    }
  }
}
