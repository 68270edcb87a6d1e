package org.concordsmt.api;

/**
 * A formula that stands for a function: declared, defined, or a lambda. Its methods are short forms
 * of those of {@link UFManager}.
 */
public interface FunctionFormula<R extends Formula> extends Formula {
  @Override
  Sort<FunctionFormula<R>> sort();

  /** States that both are equal. */
  default BooleanFormula eq(FunctionFormula<R> other) {
    return Infix.FORMULAS.equal(this, other);
  }

  /** States that both differ. */
  default BooleanFormula ne(FunctionFormula<R> other) {
    return eq(other).not();
  }

  /** Applies this function to one argument for each parameter. */
  default R call(Formula... arguments) {
    return Infix.FUNCTIONS.callUF(this, arguments);
  }

  /** The same as {@link #call}, under the name that gives Kotlin {@code f(x)}. */
  default R invoke(Formula... arguments) {
    return call(arguments);
  }
}
