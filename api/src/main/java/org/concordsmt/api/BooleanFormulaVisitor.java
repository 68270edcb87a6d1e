package org.concordsmt.api;

import java.util.List;

/**
 * Tells the Boolean connectives apart. Each method that is not overridden leads to {@link
 * #visitDefault}.
 *
 * <p>Only conjunctions and disjunctions have many operands here. Any other chain is shown as what
 * it abbreviates: {@code (= a b c)} as a conjunction of two equivalences, for one.
 *
 * @param <R> the result of a visit
 */
@FunctionalInterface
public interface BooleanFormulaVisitor<R> {
  /** Visits a formula whose own method is not overridden. */
  R visitDefault(BooleanFormula formula);

  /** Visits {@code true} or {@code false}. */
  default R visitConstant(BooleanFormula formula, boolean value) {
    return visitDefault(formula);
  }

  /** Visits a variable, or a predicate of any theory. */
  default R visitAtom(BooleanFormula atom) {
    return visitDefault(atom);
  }

  /** Visits a negation. */
  default R visitNot(BooleanFormula formula, BooleanFormula operand) {
    return visitDefault(formula);
  }

  /** Visits a conjunction. */
  default R visitAnd(BooleanFormula formula, List<BooleanFormula> operands) {
    return visitDefault(formula);
  }

  /** Visits a disjunction. */
  default R visitOr(BooleanFormula formula, List<BooleanFormula> operands) {
    return visitDefault(formula);
  }

  /** Visits an exclusive or. */
  default R visitXor(BooleanFormula formula, BooleanFormula left, BooleanFormula right) {
    return visitDefault(formula);
  }

  /** Visits an implication. */
  default R visitImplication(
      BooleanFormula formula, BooleanFormula premise, BooleanFormula conclusion) {
    return visitDefault(formula);
  }

  /** Visits an equation between Booleans. */
  default R visitEquivalence(BooleanFormula formula, BooleanFormula left, BooleanFormula right) {
    return visitDefault(formula);
  }

  /** Visits a choice between Booleans. */
  default R visitIfThenElse(
      BooleanFormula formula,
      BooleanFormula condition,
      BooleanFormula then,
      BooleanFormula otherwise) {
    return visitDefault(formula);
  }

  /** Visits {@link Op#FORALL} or {@link Op#EXISTS}. */
  default R visitQuantifier(
      BooleanFormula formula, Op quantifier, List<Formula> variables, BooleanFormula body) {
    return visitDefault(formula);
  }
}
