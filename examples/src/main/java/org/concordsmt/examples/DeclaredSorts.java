package org.concordsmt.examples;

import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.FunctionFormula;
import org.concordsmt.api.Model;
import org.concordsmt.api.Questions;
import org.concordsmt.api.Sort;
import org.concordsmt.api.UninterpretedFormula;

/** Declares a sort and a function on it, and lists the model with and without completion. */
public final class DeclaredSorts {
  private DeclaredSorts() {}

  /** Runs the example on the solver {@code args[0]}. */
  public static void main(String[] args) {
    FormulaManager formulas = FormulaManager.create();
    Sort<UninterpretedFormula> person = Sort.uninterpreted("Person");
    FunctionFormula<UninterpretedFormula> partner =
        formulas.getUFManager().declareUF("partner", person, person);
    UninterpretedFormula ann = formulas.makeVariable(person, "ann");
    BooleanFormula couple = partner.call(ann).ne(ann).and(partner.call(partner.call(ann)).eq(ann));

    Model model = Questions.create(args[0]).findModel(couple).orElseThrow();
    model.assignments().forEach((symbol, value) -> System.out.println(symbol + " = " + value));
    System.out.println("the model is " + model.validate());

    // The solver never saw this variable.
    BooleanFormula raining = formulas.makeVariable(Sort.BOOLEAN, "raining");
    System.out.println("without completion: " + model.find(raining));
    System.out.println("with completion: " + model.evaluate(raining));
  }
}
