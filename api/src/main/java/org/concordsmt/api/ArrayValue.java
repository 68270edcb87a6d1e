package org.concordsmt.api;

import java.util.List;
import java.util.Map;
import org.concordsmt.api.internal.Domains;

/**
 * An array as a default and the entries that differ from it.
 *
 * <p>Equal arrays have the same shape, whichever solver they come from: entries are ordered by
 * index, and over a finite index sort the default is the most frequent element, the least of them
 * in a tie.
 */
public final class ArrayValue extends CompositeValue {
  private final Table<Value> table;

  /**
   * Makes the array that holds {@code defaultValue} wherever {@code entries} is silent.
   *
   * @throws SortMismatchException if the sort is no array sort, or an index or element does not fit
   *     it
   */
  public ArrayValue(
      Sort<?> sort, Value defaultValue, Map<? extends Value, ? extends Value> entries) {
    this(sort, canonical(sort, defaultValue, entries));
  }

  private ArrayValue(Sort<?> sort, Table<Value> table) {
    super(sort, 0, table.flatten(List::of));
    this.table = table;
  }

  private static Table<Value> canonical(
      Sort<?> sort, Value defaultValue, Map<? extends Value, ? extends Value> entries) {
    requireAll(sort.indexSort(), entries.keySet());
    return Table.of(
        sort,
        defaultValue,
        entries,
        ValueOrder.INSTANCE,
        () -> Domains.FIXED.values(sort.indexSort()));
  }

  /** Returns the element at every index without an entry. */
  public Value defaultValue() {
    return table.defaultValue();
  }

  /** Returns the elements that differ from the default, by index. */
  public Map<Value, Value> entries() {
    return table.entries();
  }

  /**
   * Returns the element at an index.
   *
   * @throws SortMismatchException if the index has another sort
   */
  public Value get(Value index) {
    requireAll(sort().indexSort(), List.of(index));
    return entries().getOrDefault(index, defaultValue());
  }

  @Override
  String textBefore(int position) {
    return table.textBefore(position, 1);
  }
}
