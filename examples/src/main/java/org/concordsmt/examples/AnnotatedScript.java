package org.concordsmt.examples;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Command;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.Questions;
import org.concordsmt.api.SExpression;
import org.concordsmt.api.Script;
import org.concordsmt.api.Sort;

/** Reads a script with annotations, an operator and a command of its own, and acts on them. */
public final class AnnotatedScript {
  private static final String TEXT =
      """
      (declare-const x (_ BitVec 8))
      (define-fun step () Bool (! (= (next x) (bvadd x #x02)) :trans true))
      (check-preserved (= (bvand x #x01) #x00))
      (check-preserved (bvult x #x10))
      """;

  private AnnotatedScript() {}

  /** Runs the example on the solver {@code args[0]}. */
  public static void main(String[] args) {
    FormulaManager formulas = FormulaManager.create();
    UnaryOperator<String> primed = name -> name + "'";
    List<BooleanFormula> claims = new ArrayList<>();
    Script script =
        formulas
            .getScriptManager()
            .parser()
            .withOperator("next", operands -> formulas.renameVariables(operands.get(0), primed))
            .withCommand(
                "check-preserved",
                arguments -> {
                  BooleanFormula claim = Sort.BOOLEAN.cast(arguments.term());
                  claims.add(claim);
                  return Command.of("check-preserved", new SExpression.OfFormula(claim));
                })
            .forbidding("assert", "check-sat")
            .parse(TEXT);

    BooleanFormula step = Sort.BOOLEAN.cast(script.annotations(":trans").get(0).formula());
    for (BooleanFormula claim : claims) {
      boolean preserved =
          Questions.create(args[0])
              .isValid(claim.and(step).implies(formulas.renameVariables(claim, primed)));
      System.out.println(claim + " is preserved: " + preserved);
    }
  }
}
