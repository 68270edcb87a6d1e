package org.concordsmt.api;

import com.google.common.collect.Comparators;
import com.google.common.collect.ImmutableList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.concordsmt.api.internal.Domains;

/**
 * A function as a default and the results that differ from it, in the form of an {@link
 * ArrayValue}.
 */
public final class FunctionValue extends CompositeValue {
  private final Table<List<Value>> table;

  /**
   * Makes the function that gives {@code defaultValue} wherever {@code entries} is silent.
   *
   * @throws SortMismatchException if the sort is no function sort, or an argument or result does
   *     not fit it
   * @throws InvalidArgumentException if an entry has the wrong number of arguments
   */
  public FunctionValue(
      Sort<?> sort,
      Value defaultValue,
      Map<? extends List<? extends Value>, ? extends Value> entries) {
    this(sort, canonical(sort, defaultValue, entries));
  }

  private FunctionValue(Sort<?> sort, Table<List<Value>> table) {
    super(sort, 0, table.flatten(arguments -> arguments));
    this.table = table;
  }

  private static Table<List<Value>> canonical(
      Sort<?> sort,
      Value defaultValue,
      Map<? extends List<? extends Value>, ? extends Value> entries) {
    List<Sort<?>> parameters = sort.parameterSorts();
    Map<List<Value>, Value> copy = new LinkedHashMap<>();
    entries.forEach(
        (arguments, result) -> {
          requireEach(parameters, arguments);
          copy.put(ImmutableList.copyOf(arguments), result);
        });
    Comparator<Iterable<Value>> order =
        Comparators.<Value, Value>lexicographical(ValueOrder.INSTANCE);
    return Table.of(sort, defaultValue, copy, order, () -> Domains.FIXED.values(parameters));
  }

  /** Returns the result for all arguments without an entry. */
  public Value defaultValue() {
    return table.defaultValue();
  }

  /** Returns the results that differ from the default, by their arguments. */
  public Map<List<Value>, Value> entries() {
    return table.entries();
  }

  /**
   * Returns the result for one argument of the right sort per parameter.
   *
   * @throws SortMismatchException if an argument has the wrong sort
   * @throws InvalidArgumentException if the number of arguments is wrong
   */
  public Value apply(List<? extends Value> arguments) {
    requireEach(sort().parameterSorts(), arguments);
    return entries().getOrDefault(arguments, defaultValue());
  }

  @Override
  String textBefore(int position) {
    return table.textBefore(position, sort().parameterSorts().size());
  }
}
