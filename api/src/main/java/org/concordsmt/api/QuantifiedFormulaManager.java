package org.concordsmt.api;

import java.util.List;

/**
 * Builds quantifiers. Pass ordinary variables: they become bound in the body, and stay free in
 * every other formula. Over no variable, a quantifier is its body.
 */
public interface QuantifiedFormulaManager {
  /** States that the body holds for every value of the variable. */
  BooleanFormula forall(Formula variable, BooleanFormula body);

  /** States that the body holds for all values of distinct variables. */
  BooleanFormula forall(List<? extends Formula> variables, BooleanFormula body);

  /** Returns a universal quantifier with hints from {@link #pattern} and {@link #pool}. */
  BooleanFormula forall(
      List<? extends Formula> variables, BooleanFormula body, List<? extends Formula> hints);

  /** States that the body holds for some value of the variable. */
  BooleanFormula exists(Formula variable, BooleanFormula body);

  /** States that the body holds for some values of distinct variables. */
  BooleanFormula exists(List<? extends Formula> variables, BooleanFormula body);

  /** Returns an existential quantifier with hints from {@link #pattern} and {@link #pool}. */
  BooleanFormula exists(
      List<? extends Formula> variables, BooleanFormula body, List<? extends Formula> hints);

  /**
   * Returns the hint to instantiate a quantifier where all these terms match. Together they should
   * mention each of its variables.
   */
  Formula pattern(Formula... terms);

  /** Returns the hint to instantiate each variable of a quantifier from the set at its position. */
  Formula pool(SetFormula<?>... sets);

  /** Returns some value of the variable that makes the body true; unspecified if there is none. */
  <T extends Formula> T witness(T variable, BooleanFormula body);
}
