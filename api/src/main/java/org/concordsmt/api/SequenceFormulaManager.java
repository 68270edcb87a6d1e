package org.concordsmt.api;

import java.util.List;

/**
 * Builds finite sequences of any sort. Methods mean what their namesakes do on {@link
 * StringFormulaManager strings}.
 */
public interface SequenceFormulaManager extends TheoryManager<SequenceFormula<?>> {
  /**
   * Returns the variable with this element sort and name.
   *
   * @throws InvalidArgumentException if the sort holds a placeholder
   * @throws LimitExceededException if the sort would be too deep or too large
   */
  <E extends Formula> SequenceFormula<E> makeVariable(Sort<E> element, String name);

  /**
   * Returns the sequence of no element.
   *
   * @throws InvalidArgumentException if the sort holds a placeholder
   * @throws LimitExceededException if the sort would be too deep or too large
   */
  <E extends Formula> SequenceFormula<E> makeEmpty(Sort<E> element);

  /**
   * Returns the sequence of one element.
   *
   * @throws LimitExceededException if the sort would be too deep or too large
   */
  <E extends Formula> SequenceFormula<E> makeSingleton(E element);

  /**
   * Returns the sequence of these elements.
   *
   * @throws SortMismatchException if an element has another sort
   * @throws InvalidArgumentException if the sort holds a placeholder
   * @throws LimitExceededException if the sort would be too deep or too large
   */
  <E extends Formula> SequenceFormula<E> makeSequence(Sort<E> element, List<? extends E> elements);

  /**
   * Joins two sequences.
   *
   * @throws SortMismatchException if the element sorts differ
   */
  <E extends Formula> SequenceFormula<E> concat(SequenceFormula<E> left, SequenceFormula<E> right);

  /**
   * Joins sequences; none give the empty one.
   *
   * @throws SortMismatchException if a part has another element sort
   * @throws InvalidArgumentException if the sort holds a placeholder
   * @throws LimitExceededException if the sort would be too deep or too large
   */
  <E extends Formula> SequenceFormula<E> concat(
      Sort<E> element, List<? extends SequenceFormula<E>> parts);

  /** Returns the number of elements. */
  IntegerFormula length(SequenceFormula<?> sequence);

  /** Returns an element, counted from 0; unspecified out of range. */
  <E extends Formula> E get(SequenceFormula<E> sequence, IntegerFormula position);

  /** Returns the sequence of one element; the empty one out of range. */
  <E extends Formula> SequenceFormula<E> at(SequenceFormula<E> sequence, IntegerFormula position);

  /** Returns at most {@code length} elements; none if {@code start} is out of range. */
  <E extends Formula> SequenceFormula<E> subsequence(
      SequenceFormula<E> sequence, IntegerFormula start, IntegerFormula length);

  /**
   * Overwrites elements from {@code start} on, and keeps the length.
   *
   * @throws SortMismatchException if the element sorts differ
   */
  <E extends Formula> SequenceFormula<E> update(
      SequenceFormula<E> sequence, IntegerFormula start, SequenceFormula<E> replacement);

  /**
   * States that {@code sequence} starts with {@code prefix}.
   *
   * @throws SortMismatchException if the element sorts differ
   */
  <E extends Formula> BooleanFormula prefix(SequenceFormula<E> prefix, SequenceFormula<E> sequence);

  /**
   * States that {@code sequence} ends with {@code suffix}.
   *
   * @throws SortMismatchException if the element sorts differ
   */
  <E extends Formula> BooleanFormula suffix(SequenceFormula<E> suffix, SequenceFormula<E> sequence);

  /**
   * States that {@code part} occurs without gaps.
   *
   * @throws SortMismatchException if the element sorts differ
   */
  <E extends Formula> BooleanFormula contains(SequenceFormula<E> sequence, SequenceFormula<E> part);

  /**
   * Returns the first position of {@code part} from {@code start} on, or -1.
   *
   * @throws SortMismatchException if the element sorts differ
   */
  <E extends Formula> IntegerFormula indexOf(
      SequenceFormula<E> sequence, SequenceFormula<E> part, IntegerFormula start);

  /**
   * Replaces the first occurrence. An empty target occurs at the start.
   *
   * @throws SortMismatchException if the element sorts differ
   */
  <E extends Formula> SequenceFormula<E> replace(
      SequenceFormula<E> sequence, SequenceFormula<E> target, SequenceFormula<E> replacement);

  /**
   * Replaces each occurrence, from the left. An empty target changes nothing.
   *
   * @throws SortMismatchException if the element sorts differ
   */
  <E extends Formula> SequenceFormula<E> replaceAll(
      SequenceFormula<E> sequence, SequenceFormula<E> target, SequenceFormula<E> replacement);

  /** Returns the elements from last to first. */
  <E extends Formula> SequenceFormula<E> reverse(SequenceFormula<E> sequence);

  /**
   * Applies a function to each element.
   *
   * @throws SortMismatchException unless the function takes exactly one element
   */
  <R extends Formula> SequenceFormula<R> map(
      SequenceFormula<?> sequence, FunctionFormula<R> function);

  /**
   * Combines the elements from the left; {@code step} takes the result so far, then an element.
   *
   * @throws SortMismatchException if {@code step} does not fit the sorts of {@code initial} and of
   *     the elements
   */
  <R extends Formula> R foldLeft(SequenceFormula<?> sequence, R initial, FunctionFormula<R> step);
}
