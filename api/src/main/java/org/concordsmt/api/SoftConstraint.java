package org.concordsmt.api;

/** A formula that should hold, and what it costs if it does not. A negative weight is a reward. */
public record SoftConstraint(BooleanFormula formula, Rational weight) {
  /** Returns a soft constraint with a whole weight. */
  public static SoftConstraint of(BooleanFormula formula, long weight) {
    return new SoftConstraint(formula, Rational.of(weight, 1));
  }
}
