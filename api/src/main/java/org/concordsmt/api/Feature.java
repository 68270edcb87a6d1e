package org.concordsmt.api;

/** An ability of a solver that no single operator or sort stands for. */
public enum Feature {
  /** Products of two terms that are not literals, and division by such a term. */
  NONLINEAR_ARITHMETIC,
  /** Functions as values: compared, passed, partly applied, or quantified over. */
  HIGHER_ORDER,
  CODATATYPES,
  /** Datatypes that recur inside another sort, such as a tree with an array of subtrees. */
  NESTED_RECURSIVE_DATATYPES,
  /** Constant arrays whose element is not a value. */
  SYMBOLIC_CONSTANT_ARRAYS,
  /**
   * Equality with a constant array whose index sort has at most 8192 values.
   *
   * @deprecated This stands for a defect, which a backend now lists as a quirk. Such equations are
   *     still rewritten for a backend that does not declare it.
   */
  @Deprecated
  SMALL_CONSTANT_ARRAY_EQUALITY,
  /** Literals of irrational numbers. */
  ALGEBRAIC_LITERALS,
  /** Floating-point formats other than those of 16, 32, 64 and 128 bits. */
  ANY_FLOAT_FORMAT,
  /**
   * {@code fp.roundToIntegral} in a format with two exponent bits, or whose greatest number is not
   * whole.
   *
   * @deprecated This stands for a defect, which a backend now lists as a quirk. Such roundings are
   *     still rewritten for a backend that does not declare it.
   */
  @Deprecated
  INTEGRAL_ROUNDING_OF_TINY_FLOATS,
  /** Equality of regular expressions, and a choice between them. */
  REGEX_EQUALITY,
  /** Character ranges whose bounds are not literals of one character. */
  SYMBOLIC_REGEX_RANGES,
  /** Powers whose exponent is not a positive whole literal. */
  SYMBOLIC_EXPONENTS,
  /** More than one check on one native solver, with push and pop between them. */
  INCREMENTAL,
  /** Telling which assumptions made a check unsatisfiable. */
  FAILED_ASSUMPTIONS,
  /** Counting the steps of a search, and ending it after so many. */
  RESOURCE_LIMITS
}
