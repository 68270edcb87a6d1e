package org.concordsmt.api;

/**
 * A formula that stands for a truth value. Its methods are short forms of those of {@link
 * BooleanFormulaManager}.
 */
public interface BooleanFormula extends Formula {
  @Override
  Sort<BooleanFormula> sort();

  /** States that both are equal. */
  default BooleanFormula eq(BooleanFormula other) {
    return Infix.FORMULAS.equal(this, other);
  }

  /** States that both differ. */
  default BooleanFormula ne(BooleanFormula other) {
    return eq(other).not();
  }

  /** Returns the negation. */
  default BooleanFormula not() {
    return Infix.BOOLEANS.not(this);
  }

  /** Returns the conjunction. */
  default BooleanFormula and(BooleanFormula other) {
    return Infix.BOOLEANS.and(this, other);
  }

  /** Returns the disjunction. */
  default BooleanFormula or(BooleanFormula other) {
    return Infix.BOOLEANS.or(this, other);
  }

  /** Returns the exclusive or. */
  default BooleanFormula xor(BooleanFormula other) {
    return Infix.BOOLEANS.xor(this, other);
  }

  /** Returns the implication. */
  default BooleanFormula implies(BooleanFormula conclusion) {
    return Infix.BOOLEANS.implication(this, conclusion);
  }

  /**
   * Returns {@code then} where this holds, and elsewhere {@code otherwise}.
   *
   * @throws SortMismatchException if the two branches differ in sort
   */
  default <T extends Formula> T ifThenElse(T then, T otherwise) {
    return Infix.BOOLEANS.ifThenElse(this, then, otherwise);
  }
}
