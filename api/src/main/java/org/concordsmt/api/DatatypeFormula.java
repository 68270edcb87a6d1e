package org.concordsmt.api;

/**
 * A formula that stands for a value of a datatype, a tuple or a nullable. Its methods are short
 * forms of those of {@link DatatypeFormulaManager}.
 */
public interface DatatypeFormula extends Formula {
  @Override
  Sort<DatatypeFormula> sort();

  /**
   * States that both are equal.
   *
   * @throws SortMismatchException if the sorts differ
   */
  default BooleanFormula eq(DatatypeFormula other) {
    return Infix.FORMULAS.equal(this, other);
  }

  /**
   * States that both differ.
   *
   * @throws SortMismatchException if the sorts differ
   */
  default BooleanFormula ne(DatatypeFormula other) {
    return eq(other).not();
  }

  /**
   * States that this value was built by the constructor.
   *
   * @throws InvalidArgumentException if the sort has no such constructor
   */
  default BooleanFormula is(String constructor) {
    return Infix.DATATYPES.is(this, constructor);
  }

  /**
   * Reads a field; unspecified on a value from another constructor.
   *
   * @throws SortMismatchException if the field has another sort
   * @throws InvalidArgumentException unless exactly one constructor has the field
   */
  default <T extends Formula> T select(String field, Sort<T> sort) {
    return Infix.DATATYPES.select(this, field, sort);
  }

  /**
   * Reads a field of a tuple or record, counted from 0.
   *
   * @throws SortMismatchException if there are several constructors, or the field has another sort
   * @throws InvalidArgumentException if there is no field at the position
   */
  default <T extends Formula> T select(int position, Sort<T> sort) {
    return Infix.DATATYPES.select(this, position, sort);
  }

  /**
   * Replaces a field; a value from another constructor stays as it is.
   *
   * @throws SortMismatchException if the replacement does not have the field's sort
   * @throws InvalidArgumentException unless exactly one constructor has the field
   */
  default DatatypeFormula update(String field, Formula replacement) {
    return Infix.DATATYPES.update(this, field, replacement);
  }

  /**
   * The same as {@link #is}, whose name is a keyword in Kotlin.
   *
   * @throws InvalidArgumentException if the sort has no such constructor
   */
  default BooleanFormula hasConstructor(String constructor) {
    return is(constructor);
  }
}
