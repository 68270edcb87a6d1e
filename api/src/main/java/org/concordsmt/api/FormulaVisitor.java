package org.concordsmt.api;

import java.util.List;

/**
 * Tells the kinds of formula apart. Each method that is not overridden leads to {@link
 * #visitDefault}.
 *
 * @param <R> the result of a visit
 */
@FunctionalInterface
public interface FormulaVisitor<R> {
  /** Visits a formula whose own method is not overridden. */
  R visitDefault(Formula formula);

  /** Visits a literal. */
  default R visitLiteral(Formula literal, Value value) {
    return visitDefault(literal);
  }

  /** Visits a free variable or a declared function. */
  default R visitFreeVariable(Formula variable, String name) {
    return visitDefault(variable);
  }

  /** Visits a variable that a binder above it binds. */
  default R visitBoundVariable(Formula variable, String name) {
    return visitDefault(variable);
  }

  /** Visits any other operator. The first operand of {@link Op#APPLY} is the function. */
  default R visitApplication(Formula application, Op op, List<Formula> operands) {
    return visitDefault(application);
  }

  /**
   * Visits a quantifier, lambda or witness. For a recursive function, the variables name the
   * functions of its group, and the body is its own definition.
   */
  default R visitBinder(Formula binder, Op op, List<Formula> variables, Formula body) {
    return visitDefault(binder);
  }
}
