package org.concordsmt.examples;

import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.Sort;

/**
 * A machine whose state is one bit-vector, for the three model checkers.
 *
 * @param step relates {@link #STATE} to {@link #NEXT}
 */
record TransitionSystem(BooleanFormula initial, BooleanFormula step, BooleanFormula safe) {
  static final FormulaManager FORMULAS = FormulaManager.create();
  static final BitvectorFormula STATE = FORMULAS.makeVariable(Sort.bitvector(4), "x");
  static final BitvectorFormula NEXT = FORMULAS.makeVariable(Sort.bitvector(4), "x'");

  /** Returns a counter that runs 0, 2, 4, 6, 8, 0 and so on, and must not reach {@code bad}. */
  static TransitionSystem counter(int bad) {
    return new TransitionSystem(
        STATE.eq(0), STATE.eq(8).ifThenElse(NEXT.eq(0), NEXT.eq(STATE.plus(2))), STATE.ne(bad));
  }

  /** Returns the copy of a formula for one moment: x becomes x@3, and x' becomes x@4. */
  static <T extends Formula> T at(int time, T formula) {
    return FORMULAS.renameVariables(formula, name -> "x@" + (name.endsWith("'") ? time + 1 : time));
  }
}
