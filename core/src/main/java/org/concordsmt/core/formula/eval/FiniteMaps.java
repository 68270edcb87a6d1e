package org.concordsmt.core.formula.eval;

import com.google.common.collect.ImmutableSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.concordsmt.api.AlgebraicValue;
import org.concordsmt.api.ArrayValue;
import org.concordsmt.api.FunctionValue;
import org.concordsmt.api.Value;

/** Reads arrays and functions that are finite tables alike, with lists of values as keys. */
final class FiniteMaps {
  private FiniteMaps() {}

  /** Returns the keys with an entry; a value that is no table has none. */
  static Set<List<Value>> keys(Value table) {
    if (table instanceof ArrayValue array) {
      return array.entries().keySet().stream().map(List::of).collect(ImmutableSet.toImmutableSet());
    }
    return table instanceof FunctionValue function ? function.entries().keySet() : Set.of();
  }

  static Value defaultOf(Value table) {
    return table instanceof ArrayValue array
        ? array.defaultValue()
        : ((FunctionValue) table).defaultValue();
  }

  /** Returns the entry of a table at a key of working values. */
  static Value lookUp(Evaluation evaluation, Value table, List<Value> key) {
    List<Value> exported = evaluation.export(key);
    // An irrational number equals no exact one, so plain lookup is right for it too.
    boolean plain =
        exported.stream()
            .allMatch(part -> part instanceof AlgebraicValue || evaluation.equality.isExact(part));
    List<Value> found = plain ? exported : search(evaluation, table, exported);
    return table instanceof ArrayValue array
        ? array.entries().getOrDefault(found.get(0), array.defaultValue())
        : ((FunctionValue) table).entries().getOrDefault(found, defaultOf(table));
  }

  private static List<Value> search(Evaluation evaluation, Value table, List<Value> wanted) {
    List<Integer> columns = IntStream.range(0, wanted.size()).boxed().toList();
    for (List<Value> key : keys(table)) {
      if (Truth.decided(
          Truth.all(columns, i -> evaluation.equality.test(key.get(i), wanted.get(i))))) {
        return key;
      }
    }
    return wanted;
  }
}
