package org.concordsmt.api;

/**
 * A formula that stands for a function: declared, defined, or a lambda. Its methods are short forms
 * of those of {@link UFManager}.
 */
public interface FunctionFormula<R extends Formula> extends Formula {
  @Override
  Sort<FunctionFormula<R>> sort();

  /**
   * States that both are equal.
   *
   * @throws SortMismatchException if the sorts differ
   */
  default BooleanFormula eq(FunctionFormula<R> other) {
    return Infix.FORMULAS.equal(this, other);
  }

  /**
   * States that both differ.
   *
   * @throws SortMismatchException if the sorts differ
   */
  default BooleanFormula ne(FunctionFormula<R> other) {
    return eq(other).not();
  }

  /**
   * Applies this function to one argument for each parameter.
   *
   * @throws SortMismatchException if an argument has the wrong sort
   * @throws InvalidArgumentException if the number of arguments is wrong
   */
  default R call(Formula... arguments) {
    return Infix.FUNCTIONS.callUF(this, arguments);
  }

  /**
   * The same as {@link #call}, under the name that gives Kotlin {@code f(x)}.
   *
   * @throws SortMismatchException if an argument has the wrong sort
   * @throws InvalidArgumentException if the number of arguments is wrong
   */
  default R invoke(Formula... arguments) {
    return call(arguments);
  }
}
