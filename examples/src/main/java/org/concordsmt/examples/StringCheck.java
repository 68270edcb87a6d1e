package org.concordsmt.examples;

import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.Questions;
import org.concordsmt.api.RegexFormula;
import org.concordsmt.api.StringFormula;
import org.concordsmt.api.StringFormulaManager;

/** Shows that removing "../" from a path once does not remove it for good. */
public final class StringCheck {
  private StringCheck() {}

  /** Runs the example on the solver {@code args[0]}. */
  public static void main(String[] args) {
    StringFormulaManager strings = FormulaManager.create().getStringFormulaManager();
    StringFormula path = strings.makeVariable("path");
    RegexFormula allowed = strings.range('a', 'z').union(strings.range('.', '/')).zeroOrMore();
    StringFormula cleaned =
        strings.replace(path, strings.makeString("../"), strings.makeString(""));
    BooleanFormula escapes =
        path.in(allowed).and(path.startsWith("../").not()).and(cleaned.eq("../key"));

    String found = Questions.create(args[0]).findModel(escapes).orElseThrow().evaluate(path);
    System.out.println(found + " becomes " + found.replaceFirst("\\.\\./", ""));
  }
}
