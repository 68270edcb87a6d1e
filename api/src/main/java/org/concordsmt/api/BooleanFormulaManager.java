package org.concordsmt.api;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collector;

/** Builds Boolean connectives, choices and counting constraints. Nothing is simplified. */
public interface BooleanFormulaManager extends TheoryManager<BooleanFormula> {
  /** Returns the variable with this name. */
  BooleanFormula makeVariable(String name);

  /** Returns the literal {@code true}. */
  BooleanFormula makeTrue();

  /** Returns the literal {@code false}. */
  BooleanFormula makeFalse();

  /** Returns the literal of a truth value. */
  BooleanFormula makeBoolean(boolean value);

  /** Tells whether this is the literal {@code true}; a formula that is merely valid is not. */
  boolean isTrue(BooleanFormula formula);

  /** Tells whether this is the literal {@code false}. */
  boolean isFalse(BooleanFormula formula);

  /** Returns the negation. */
  BooleanFormula not(BooleanFormula operand);

  /** Returns the conjunction. */
  BooleanFormula and(BooleanFormula left, BooleanFormula right);

  /** Returns the conjunction: {@code true} of no operand, and of one that operand. */
  BooleanFormula and(BooleanFormula... operands);

  /** Returns the conjunction: {@code true} of no operand, and of one that operand. */
  BooleanFormula and(Collection<? extends BooleanFormula> operands);

  /** Returns the disjunction. */
  BooleanFormula or(BooleanFormula left, BooleanFormula right);

  /** Returns the disjunction: {@code false} of no operand, and of one that operand. */
  BooleanFormula or(BooleanFormula... operands);

  /** Returns the disjunction: {@code false} of no operand, and of one that operand. */
  BooleanFormula or(Collection<? extends BooleanFormula> operands);

  /** Returns the exclusive or. */
  BooleanFormula xor(BooleanFormula left, BooleanFormula right);

  /** States that an odd number of the operands hold. */
  BooleanFormula xor(Collection<? extends BooleanFormula> operands);

  /** Returns the implication. */
  BooleanFormula implication(BooleanFormula premise, BooleanFormula conclusion);

  /** Returns the equivalence, which is the same formula as {@link #equal}. */
  BooleanFormula equivalence(BooleanFormula left, BooleanFormula right);

  /**
   * Returns the choice between two formulas of one sort.
   *
   * @throws SortMismatchException if the two branches differ in sort
   */
  <T extends Formula> T ifThenElse(BooleanFormula condition, T then, T otherwise);

  /** Collects a stream into one conjunction, in its order. */
  Collector<BooleanFormula, ?, BooleanFormula> toConjunction();

  /** Collects a stream into one disjunction, in its order. */
  Collector<BooleanFormula, ?, BooleanFormula> toDisjunction();

  /**
   * States that no two formulas of one sort are equal; {@code true} of fewer than two.
   *
   * @throws SortMismatchException if the sorts differ
   */
  BooleanFormula allDifferent(Formula... operands);

  /**
   * States that no two formulas of one sort are equal; {@code true} of fewer than two.
   *
   * @throws SortMismatchException if the sorts differ
   */
  BooleanFormula allDifferent(Collection<? extends Formula> operands);

  /** States that exactly one operand holds; {@code false} of none. */
  BooleanFormula exactlyOne(BooleanFormula... operands);

  /** States that exactly one operand holds; {@code false} of none. */
  BooleanFormula exactlyOne(Collection<? extends BooleanFormula> operands);

  /** States that exactly {@code count} operands hold. One that is given twice counts twice. */
  BooleanFormula exactly(int count, Collection<? extends BooleanFormula> operands);

  /** States that at most {@code count} operands hold; {@code false} for a negative count. */
  BooleanFormula atMost(int count, Collection<? extends BooleanFormula> operands);

  /** States that at least {@code count} operands hold; {@code true} for a negative count. */
  BooleanFormula atLeast(int count, Collection<? extends BooleanFormula> operands);

  /**
   * States that the weights of the operands that hold, which may be negative, sum to at most {@code
   * bound}.
   *
   * @throws InvalidArgumentException unless there is one weight for each operand
   */
  BooleanFormula weightedAtMost(
      int bound, List<Integer> weights, List<? extends BooleanFormula> operands);

  /**
   * States that the weights of the operands that hold sum to at least {@code bound}.
   *
   * @throws InvalidArgumentException unless there is one weight for each operand
   */
  BooleanFormula weightedAtLeast(
      int bound, List<Integer> weights, List<? extends BooleanFormula> operands);

  /**
   * States that the weights of the operands that hold sum to exactly {@code bound}.
   *
   * @throws InvalidArgumentException unless there is one weight for each operand
   */
  BooleanFormula weightedEqual(
      int bound, List<Integer> weights, List<? extends BooleanFormula> operands);
}
