package org.concordsmt.api;

/**
 * A formula that stands for an element of a prime field. Its methods are short forms of those of
 * {@link FiniteFieldFormulaManager}.
 */
public interface FiniteFieldFormula extends Formula {
  @Override
  Sort<FiniteFieldFormula> sort();

  /**
   * States that both are equal.
   *
   * @throws SortMismatchException if the fields differ
   */
  default BooleanFormula eq(FiniteFieldFormula other) {
    return Infix.FORMULAS.equal(this, other);
  }

  /** States that both are equal. */
  default BooleanFormula eq(long other) {
    return eq(Infix.elementLike(this, other));
  }

  /**
   * States that both differ.
   *
   * @throws SortMismatchException if the fields differ
   */
  default BooleanFormula ne(FiniteFieldFormula other) {
    return eq(other).not();
  }

  /** States that both differ. */
  default BooleanFormula ne(long other) {
    return eq(other).not();
  }

  /**
   * Returns the sum.
   *
   * @throws SortMismatchException if the fields differ
   */
  default FiniteFieldFormula plus(FiniteFieldFormula other) {
    return Infix.FIELDS.add(this, other);
  }

  /** Returns the sum. */
  default FiniteFieldFormula plus(long other) {
    return plus(Infix.elementLike(this, other));
  }

  /**
   * Returns the difference.
   *
   * @throws SortMismatchException if the fields differ
   */
  default FiniteFieldFormula minus(FiniteFieldFormula other) {
    return Infix.FIELDS.subtract(this, other);
  }

  /** Returns the difference. */
  default FiniteFieldFormula minus(long other) {
    return minus(Infix.elementLike(this, other));
  }

  /**
   * Returns the product.
   *
   * @throws SortMismatchException if the fields differ
   */
  default FiniteFieldFormula times(FiniteFieldFormula other) {
    return Infix.FIELDS.multiply(this, other);
  }

  /** Returns the product. */
  default FiniteFieldFormula times(long other) {
    return times(Infix.elementLike(this, other));
  }

  /** Returns the additive inverse. */
  default FiniteFieldFormula negate() {
    return Infix.FIELDS.negate(this);
  }

  /** The same as {@link #negate()}, under the name that gives Kotlin {@code -x}. */
  default FiniteFieldFormula unaryMinus() {
    return negate();
  }
}
