package org.concordsmt.api;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** A finite set. */
public final class SetValue extends CompositeValue {
  private final ImmutableSet<Value> elements;

  /**
   * Makes a set.
   *
   * @throws SortMismatchException if the sort is no set sort, or an element does not fit it
   */
  public SetValue(Sort<?> sort, Collection<? extends Value> elements) {
    super(ofKind(SortKind.SET, sort), 0, ordered(sort, elements));
    this.elements = ImmutableSet.copyOf(parts);
  }

  static List<Value> ordered(Sort<?> sort, Collection<? extends Value> elements) {
    requireAll(sort.elementSort(), elements);
    return ImmutableList.sortedCopyOf(ValueOrder.INSTANCE, ImmutableSet.<Value>copyOf(elements));
  }

  /** Returns the elements, in an order that depends on them alone: ascending for integers. */
  public Set<Value> elements() {
    return elements;
  }

  @Override
  String textBefore(int position) {
    return listText(position, "{", "}");
  }
}
