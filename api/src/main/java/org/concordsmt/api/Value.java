package org.concordsmt.api;

/**
 * What a formula stands for in a model. Values are immutable and belong to no solver.
 *
 * <p>The class follows from the sort, as {@link BitvectorValue} does from a bit-vector sort. A real
 * is a {@link Rational} or an {@link AlgebraicValue}, and a value of any sort that has no finite
 * form is a {@link SymbolicValue}.
 */
public interface Value {
  /** Returns the sort of this value. */
  Sort<?> sort();
}
