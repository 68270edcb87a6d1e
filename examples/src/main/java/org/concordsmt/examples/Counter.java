package org.concordsmt.examples;

import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.FormulaManager;
import org.concordsmt.api.Sort;
import org.concordsmt.api.TransitionSystem;

/** A small machine for the model checkers. */
final class Counter {
  static final FormulaManager FORMULAS = FormulaManager.create();
  static final BitvectorFormula STATE = FORMULAS.makeVariable(Sort.bitvector(4), "x");
  static final BitvectorFormula NEXT = FORMULAS.makeVariable(Sort.bitvector(4), "x'");

  private Counter() {}

  /** Returns a counter that runs 0, 2, 4, 6, 8, 0 and so on, and must not reach {@code bad}. */
  static TransitionSystem avoiding(int bad) {
    return TransitionSystem.builder()
        .addState(STATE, NEXT)
        .addInitial(STATE.eq(0))
        .addTransition(STATE.eq(8).ifThenElse(NEXT.eq(0), NEXT.eq(STATE.plus(2))))
        .addProperty("x != " + bad, STATE.ne(bad))
        .build();
  }

  /** Returns the states in which the first property of a system holds. */
  static BooleanFormula safe(TransitionSystem system) {
    return system.properties().get(0).invariant();
  }
}
