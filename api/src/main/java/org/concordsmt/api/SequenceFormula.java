package org.concordsmt.api;

/**
 * A formula that stands for a finite sequence. Its methods are short forms of those of {@link
 * SequenceFormulaManager}.
 */
public interface SequenceFormula<E extends Formula> extends Formula {
  @Override
  Sort<SequenceFormula<E>> sort();

  /**
   * States that both are equal.
   *
   * @throws SortMismatchException if the element sorts differ
   */
  default BooleanFormula eq(SequenceFormula<E> other) {
    return Infix.FORMULAS.equal(this, other);
  }

  /**
   * States that both differ.
   *
   * @throws SortMismatchException if the element sorts differ
   */
  default BooleanFormula ne(SequenceFormula<E> other) {
    return eq(other).not();
  }

  /**
   * Appends a sequence.
   *
   * @throws SortMismatchException if the element sorts differ
   */
  default SequenceFormula<E> concat(SequenceFormula<E> other) {
    return Infix.SEQUENCES.concat(this, other);
  }

  /** Returns the number of elements. */
  default IntegerFormula length() {
    return Infix.SEQUENCES.length(this);
  }

  /** Returns an element, counted from 0; unspecified out of range. */
  default E get(IntegerFormula position) {
    return Infix.SEQUENCES.get(this, position);
  }
}
