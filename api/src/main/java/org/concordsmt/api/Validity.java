package org.concordsmt.api;

/** What the Java evaluator says of a model. */
public enum Validity {
  /** Every assertion is true in it. */
  VALID,
  /**
   * None is false, but the evaluator cannot decide some, such as a quantifier over the integers.
   */
  UNCHECKED,
  /** An assertion is false in it. */
  INVALID
}
