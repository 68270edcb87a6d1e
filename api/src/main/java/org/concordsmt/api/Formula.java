package org.concordsmt.api;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A term of any sort. Formulas are immutable, thread-safe, and belong to no solver or manager.
 *
 * <p>Two formulas built alike are the same object. A formula stays as it was built: {@code x + 0}
 * is not {@code x}. Its hash code depends on its structure alone, and {@code toString} gives
 * SMT-LIB text, cut short if it is huge.
 *
 * <p>Each formula implements the interface of its sort, such as {@link BooleanFormula}.
 */
public interface Formula {
  /** Returns the operator at the root, which also tells literals, variables and binders apart. */
  Op op();

  /**
   * Returns the sort. A typed formula returns it under its own type, so that {@code
   * makeVariable(x.sort(), "y")} has the type of {@code x}.
   */
  Sort<?> sort();

  /**
   * Returns the numeric indices of the operator, such as the 7 and 0 of {@code (_ extract 7 0)}.
   */
  List<Integer> indices();

  /** Returns the operands. {@link Op} says what they are for binders and function applications. */
  List<Formula> children();

  /** Returns the sort that was given to an operator that {@link Op#takesSort() takes one}. */
  Optional<Sort<?>> sortArgument();

  /** Returns the value of a {@link Op#LITERAL}; empty for every other formula. */
  Optional<Value> value();

  /** Returns the name of a variable or of a declared or defined function; otherwise empty. */
  Optional<String> name();

  /**
   * Returns a total order on all formulas, in which only a formula and itself are equal. It depends
   * on their structure alone, so it is the same in every run, though not in every release.
   * Variables of one sort go by their names, and integers by their values.
   */
  static Comparator<Formula> order() {
    return FormulaOrder.INSTANCE;
  }
}
