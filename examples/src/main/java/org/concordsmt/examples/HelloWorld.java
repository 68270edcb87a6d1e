package org.concordsmt.examples;

import java.util.List;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.IntegerFormulaManager;
import org.concordsmt.api.Model;
import org.concordsmt.api.Questions;

/** Gives each letter a different digit from 1 to 9, so that HELLO and WORLD each sum to 25. */
public final class HelloWorld {
  private static final FormulaManager FORMULAS = FormulaManager.create();
  private static final IntegerFormulaManager INTEGERS = FORMULAS.getIntegerFormulaManager();

  private HelloWorld() {}

  /** Runs the example on the solver {@code args[0]}. */
  public static void main(String[] args) {
    List<IntegerFormula> letters = letters("HELOWRD");
    BooleanFormula puzzle =
        INTEGERS
            .distinct(letters)
            .and(INTEGERS.sum(letters("HELLO")).eq(25))
            .and(INTEGERS.sum(letters("WORLD")).eq(25));
    for (IntegerFormula letter : letters) {
      puzzle = puzzle.and(letter.ge(1)).and(letter.le(9));
    }

    Model model = Questions.create(args[0]).findModel(puzzle).orElseThrow();
    letters.forEach(letter -> System.out.println(letter + " = " + model.evaluate(letter)));
  }

  /** A variable is its name and its sort, so both Ls are one variable. */
  private static List<IntegerFormula> letters(String word) {
    return word.chars().mapToObj(Character::toString).map(INTEGERS::makeVariable).toList();
  }
}
