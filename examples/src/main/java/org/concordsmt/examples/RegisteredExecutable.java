package org.concordsmt.examples;

import java.util.List;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.Questions;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.process.ExecutableSolvers;

/** Gives a program that reads SMT-LIB a name, and uses it like any other solver. */
public final class RegisteredExecutable {
  private RegisteredExecutable() {}

  /** Runs the example on the command that the arguments after the first spell, or on "z3 -in". */
  public static void main(String[] args) {
    List<String> command =
        args.length > 1 ? List.of(args).subList(1, args.length) : List.of("z3", "-in");
    ExecutableSolvers.register("mine", command, List.of("QF_BV"));

    FormulaManager formulas = FormulaManager.create();
    BitvectorFormula x = formulas.makeVariable(Sort.bitvector(8), "x");
    Questions mine = Questions.create("mine");
    System.out.println("x = " + mine.findModel(x.times(3).eq(1)).orElseThrow().evaluate(x));

    Questions both = Questions.create("crosscheck:mine+(" + args[0] + ")");
    System.out.println("both prove it: " + both.areEquivalent(x.plus(x), x.shl(1)));

    try {
      mine.isSat(formulas.makeVariable(Sort.INTEGER, "n").gt(0));
    } catch (UnsupportedFeatureException outsideItsLogics) {
      System.out.println("refused: " + outsideItsLogics.getMessage());
    }
  }
}
