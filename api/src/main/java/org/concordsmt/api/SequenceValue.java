package org.concordsmt.api;

import java.util.List;

/** A finite sequence. */
public final class SequenceValue extends CompositeValue {
  /**
   * Makes a sequence.
   *
   * @throws SortMismatchException if the sort is no sequence sort, or an element does not fit it
   */
  public SequenceValue(Sort<?> sort, List<? extends Value> elements) {
    super(ofKind(SortKind.SEQUENCE, sort), 0, elements);
    requireAll(sort.elementSort(), parts);
  }

  /** Returns the elements. */
  public List<Value> elements() {
    return parts;
  }

  @Override
  String textBefore(int position) {
    return listText(position, "[", "]");
  }
}
