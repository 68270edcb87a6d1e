package org.concordsmt.api;

/** A formula that stands for a {@link RoundingMode}. */
public interface RoundingModeFormula extends Formula {
  @Override
  Sort<RoundingModeFormula> sort();

  /** States that both are equal. */
  default BooleanFormula eq(RoundingModeFormula other) {
    return Infix.FORMULAS.equal(this, other);
  }

  /** States that both are equal. */
  default BooleanFormula eq(RoundingMode other) {
    return eq(Infix.FLOATS.makeRoundingMode(other));
  }

  /** States that both differ. */
  default BooleanFormula ne(RoundingModeFormula other) {
    return eq(other).not();
  }

  /** States that both differ. */
  default BooleanFormula ne(RoundingMode other) {
    return eq(other).not();
  }
}
