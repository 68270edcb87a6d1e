package org.concordsmt.api;

import java.util.List;

/**
 * Builds quantifiers. Pass ordinary variables: they become bound in the body, and stay free in
 * every other formula. Over no variable, a quantifier is its body.
 */
public interface QuantifiedFormulaManager {
  /**
   * States that the body holds for every value of the variable.
   *
   * @throws InvalidArgumentException if {@code variable} is no variable
   */
  BooleanFormula forall(Formula variable, BooleanFormula body);

  /**
   * States that the body holds for all values of distinct variables.
   *
   * @throws InvalidArgumentException unless the list holds distinct variables
   */
  BooleanFormula forall(List<? extends Formula> variables, BooleanFormula body);

  /**
   * Returns a universal quantifier with hints, such as a {@link #pattern} or a {@link #weight}.
   * Hints never change the meaning. A solver gets those that it has, and of two weights or names
   * the last.
   *
   * @throws InvalidArgumentException unless {@code variables} holds distinct variables and {@code
   *     hints} only hints
   */
  BooleanFormula forall(
      List<? extends Formula> variables, BooleanFormula body, List<? extends Formula> hints);

  /**
   * States that the body holds for some value of the variable.
   *
   * @throws InvalidArgumentException if {@code variable} is no variable
   */
  BooleanFormula exists(Formula variable, BooleanFormula body);

  /**
   * States that the body holds for some values of distinct variables.
   *
   * @throws InvalidArgumentException unless the list holds distinct variables
   */
  BooleanFormula exists(List<? extends Formula> variables, BooleanFormula body);

  /**
   * Returns an existential quantifier with hints, such as a {@link #pattern} or a {@link #weight}.
   *
   * @throws InvalidArgumentException unless {@code variables} holds distinct variables and {@code
   *     hints} only hints
   */
  BooleanFormula exists(
      List<? extends Formula> variables, BooleanFormula body, List<? extends Formula> hints);

  /**
   * Returns the hint to instantiate a quantifier where all these terms match. Together they should
   * mention each of its variables.
   *
   * @throws InvalidArgumentException if there is no term, or one is itself a hint
   */
  Formula pattern(Formula... terms);

  /**
   * Returns the hint to instantiate each variable of a quantifier from the set at its position.
   *
   * @throws InvalidArgumentException if there is no set
   */
  Formula pool(SetFormula<?>... sets);

  /**
   * Returns the hint not to choose a term as a trigger. It has no effect beside a pattern.
   *
   * @throws InvalidArgumentException if the term is itself a hint
   */
  default Formula noPattern(Formula term) {
    return FormulaManager.create().makeTerm(Op.NO_PATTERN, term);
  }

  /**
   * Returns the hint that each instantiation costs so much. A solver puts heavy quantifiers off,
   * and past its threshold never instantiates them.
   *
   * @throws InvalidArgumentException if the weight is negative
   */
  default Formula weight(int weight) {
    return FormulaManager.create().makeTerm(Op.WEIGHT, List.of(weight), List.of());
  }

  /** Returns the hint that names a quantifier to the solver, as {@code :qid} does. */
  default Formula id(String name) {
    return FormulaManager.create().makeTerm(Op.QID, name.codePoints().boxed().toList(), List.of());
  }

  /**
   * Returns the hint that a quantifier's Skolem functions are named after, as {@code :skolemid}
   * does.
   */
  default Formula skolemId(String name) {
    return FormulaManager.create()
        .makeTerm(Op.SKOLEM_ID, name.codePoints().boxed().toList(), List.of());
  }

  /**
   * Returns some value of the variable that makes the body true; unspecified if there is none.
   *
   * @throws InvalidArgumentException if {@code variable} is no variable
   */
  <T extends Formula> T witness(T variable, BooleanFormula body);

  /**
   * States that one value is at most another in a relation that is reflexive, antisymmetric and
   * transitive, and otherwise open. There is one such relation for each sort and {@code id}.
   *
   * @throws SortMismatchException if the sorts differ
   * @throws InvalidArgumentException if {@code id} is negative
   */
  default <T extends Formula> BooleanFormula partialOrder(int id, T lower, T upper) {
    return Sort.BOOLEAN.cast(
        FormulaManager.create().makeTerm(Op.PARTIAL_ORDER, List.of(id), List.of(lower, upper)));
  }

  /**
   * States that one value is at most another in a {@link #partialOrder} in which any two values are
   * comparable.
   *
   * @throws SortMismatchException if the sorts differ
   * @throws InvalidArgumentException if {@code id} is negative
   */
  default <T extends Formula> BooleanFormula linearOrder(int id, T lower, T upper) {
    return Sort.BOOLEAN.cast(
        FormulaManager.create().makeTerm(Op.LINEAR_ORDER, List.of(id), List.of(lower, upper)));
  }

  /**
   * States that one value is at most another in a {@link #partialOrder} in which any two values
   * below a third are comparable.
   *
   * @throws SortMismatchException if the sorts differ
   * @throws InvalidArgumentException if {@code id} is negative
   */
  default <T extends Formula> BooleanFormula treeOrder(int id, T lower, T upper) {
    return Sort.BOOLEAN.cast(
        FormulaManager.create().makeTerm(Op.TREE_ORDER, List.of(id), List.of(lower, upper)));
  }

  /**
   * States that one value is at most another in a {@link #treeOrder} in which any two values above
   * a third are comparable too.
   *
   * @throws SortMismatchException if the sorts differ
   * @throws InvalidArgumentException if {@code id} is negative
   */
  default <T extends Formula> BooleanFormula piecewiseLinearOrder(int id, T lower, T upper) {
    return Sort.BOOLEAN.cast(
        FormulaManager.create()
            .makeTerm(Op.PIECEWISE_LINEAR_ORDER, List.of(id), List.of(lower, upper)));
  }
}
