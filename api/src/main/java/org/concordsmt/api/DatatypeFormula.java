package org.concordsmt.api;

/**
 * A formula that stands for a value of a datatype, a tuple or a nullable. Its methods are short
 * forms of those of {@link DatatypeFormulaManager}.
 */
public interface DatatypeFormula extends Formula {
  @Override
  Sort<DatatypeFormula> sort();

  /** States that both are equal. */
  default BooleanFormula eq(DatatypeFormula other) {
    return Infix.FORMULAS.equal(this, other);
  }

  /** States that both differ. */
  default BooleanFormula ne(DatatypeFormula other) {
    return eq(other).not();
  }

  /** States that this value was built by the constructor. */
  default BooleanFormula is(String constructor) {
    return Infix.DATATYPES.is(this, constructor);
  }

  /** Reads a field; unspecified on a value from another constructor. */
  default <T extends Formula> T select(String field, Sort<T> sort) {
    return Infix.DATATYPES.select(this, field, sort);
  }

  /** Reads a field of a tuple or record, counted from 0. */
  default <T extends Formula> T select(int position, Sort<T> sort) {
    return Infix.DATATYPES.select(this, position, sort);
  }

  /** Replaces a field; a value from another constructor stays as it is. */
  default DatatypeFormula update(String field, Formula replacement) {
    return Infix.DATATYPES.update(this, field, replacement);
  }

  /** The same as {@link #is}, whose name is a keyword in Kotlin. */
  default BooleanFormula hasConstructor(String constructor) {
    return is(constructor);
  }
}
