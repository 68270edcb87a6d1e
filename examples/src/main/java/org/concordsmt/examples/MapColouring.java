package org.concordsmt.examples;

import java.util.List;
import org.concordsmt.api.DatatypeFormula;
import org.concordsmt.api.DatatypeFormulaManager;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.Model;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverContextFactory;
import org.concordsmt.api.Sort;

/** Colours the mainland of Australia with the constants of a Java enum. */
public final class MapColouring {
  private enum Colour {
    RED,
    GREEN,
    BLUE
  }

  private static final List<String> REGIONS = List.of("WA", "NT", "SA", "QLD", "NSW", "VIC");
  private static final int[][] BORDERS = {
    {0, 1}, {0, 2}, {1, 2}, {1, 3}, {2, 3}, {2, 4}, {2, 5}, {3, 4}, {4, 5}
  };

  private MapColouring() {}

  /** Runs the example on the solver {@code args[0]}. */
  public static void main(String[] args) {
    DatatypeFormulaManager datatypes = FormulaManager.create().getDatatypeFormulaManager();
    Sort<DatatypeFormula> colour = datatypes.declareEnumeration(Colour.class);
    List<DatatypeFormula> regions =
        REGIONS.stream().map(name -> datatypes.makeVariable(colour, name)).toList();

    try (SolverContext context = SolverContextFactory.createSolverContext(args[0]);
        ProverEnvironment prover = context.newProverEnvironment()) {
      for (int[] border : BORDERS) {
        prover.addConstraint(regions.get(border[0]).ne(regions.get(border[1])));
      }
      prover.addConstraint(regions.get(0).eq(datatypes.makeConstant(Colour.RED)));
      prover.addConstraint(regions.get(1).eq(datatypes.makeConstant(Colour.GREEN)));
      prover.check();
      Model model = prover.getModel();
      for (DatatypeFormula region : regions) {
        Colour chosen = model.evaluate(region).asEnum(Colour.class);
        System.out.println(region + " is " + chosen);
      }
    }
  }
}
