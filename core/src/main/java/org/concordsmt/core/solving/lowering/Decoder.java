package org.concordsmt.core.solving.lowering;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.concordsmt.api.ArrayValue;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.DatatypeValue;
import org.concordsmt.api.ElementValue;
import org.concordsmt.api.FiniteFieldValue;
import org.concordsmt.api.Formula;
import org.concordsmt.api.FunctionValue;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.logic.Sorts;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.value.Defaults;
import org.concordsmt.core.solving.lowering.Encodings.Encoding;

/** Puts the values of a term's parts together again, for one model. */
final class Decoder {
  private final Encodings encodings;
  private final Map<Sort<?>, Map<Value, ElementValue>> elements = new HashMap<>();
  private final Set<Sort<?>> indexSorts = new HashSet<>();
  private boolean metSymbolicTable;

  Decoder(Encodings encodings) {
    this.encodings = encodings;
  }

  /** Returns the value, or empty if the solver gave an array or function that is no table. */
  Optional<Value> decode(Sort<?> sort, List<Value> parts) {
    metSymbolicTable = false;
    Value value = value(sort, parts);
    return metSymbolicTable ? Optional.empty() : Optional.of(value);
  }

  /** Returns the elements of a declared sort that the values so far have named. */
  List<Formula> universe(Sort<?> sort) {
    int named = elements.getOrDefault(sort, Map.of()).size();
    // Arrays may differ only at the codes that nothing names; one more element stands for those.
    int size = named == 0 || indexSorts.contains(sort) ? named + 1 : named;
    return IntStream.range(0, size)
        .<Formula>mapToObj(i -> Terms.literal(new ElementValue(sort, i)))
        .toList();
  }

  private Value value(Sort<?> sort, List<Value> parts) {
    Encoding encoding = encodings.of(sort);
    Value first = parts.get(0);
    return switch (encoding.form()) {
      case KEPT -> first;
      case DECLARED -> {
        Map<Value, ElementValue> named = elements.computeIfAbsent(sort, unused -> new HashMap<>());
        yield named.computeIfAbsent(first, unused -> new ElementValue(sort, named.size()));
      }
      case CODED -> {
        BigInteger code =
            isInUse(sort, parts) ? ((BitvectorValue) first).unsigned() : BigInteger.ZERO;
        yield sort.hasConstructors()
            ? new DatatypeValue(sort, code.intValue(), List.of())
            : new FiniteFieldValue(sort, code);
      }
      case RECORD -> new DatatypeValue(sort, 0, values(Sorts.parts(sort), parts));
      case ARRAY, FUNCTION -> table(sort, parts);
    };
  }

  private List<Value> values(List<Sort<?>> sorts, List<Value> parts) {
    List<List<Value>> pieces = encodings.split(sorts, parts);
    return IntStream.range(0, sorts.size())
        .mapToObj(i -> value(sorts.get(i), pieces.get(i)))
        .toList();
  }

  /** An array or a function, as a default and entries by lists of arguments. */
  private record FiniteMap(Value otherwise, Map<List<Value>, Value> entries) {}

  private Value table(Sort<?> sort, List<Value> parts) {
    List<FiniteMap> tables = new ArrayList<>();
    for (Value part : parts) {
      if (part instanceof FunctionValue function) {
        tables.add(new FiniteMap(function.defaultValue(), function.entries()));
      } else if (part instanceof ArrayValue array) {
        Map<List<Value>, Value> entries = new LinkedHashMap<>();
        array.entries().forEach((index, element) -> entries.put(List.of(index), element));
        tables.add(new FiniteMap(array.defaultValue(), entries));
      } else {
        metSymbolicTable = true;
        return Defaults.of(sort);
      }
    }
    List<Sort<?>> keySorts = sort.arguments().subList(0, sort.arguments().size() - 1);
    Map<List<Value>, Value> entries = new LinkedHashMap<>();
    for (List<Value> key :
        tables.stream().flatMap(table -> table.entries().keySet().stream()).distinct().toList()) {
      if (areInUse(keySorts, key)) {
        entries.put(
            values(keySorts, key),
            value(
                sort.elementSort(),
                tables.stream()
                    .map(table -> table.entries().getOrDefault(key, table.otherwise()))
                    .toList()));
      }
    }
    Value otherwise = value(sort.elementSort(), tables.stream().map(FiniteMap::otherwise).toList());
    if (sort.kind() == SortKind.FUNCTION) {
      return new FunctionValue(sort, otherwise, entries);
    }
    indexSorts.addAll(Sorts.closure(sort.indexSort()));
    Map<Value, Value> cells = new LinkedHashMap<>();
    entries.forEach((index, element) -> cells.put(index.get(0), element));
    return new ArrayValue(sort, otherwise, cells);
  }

  private boolean areInUse(List<Sort<?>> sorts, List<Value> parts) {
    List<List<Value>> pieces = encodings.split(sorts, parts);
    return IntStream.range(0, sorts.size()).allMatch(i -> isInUse(sorts.get(i), pieces.get(i)));
  }

  private boolean isInUse(Sort<?> sort, List<Value> parts) {
    Encoding encoding = encodings.of(sort);
    return switch (encoding.form()) {
      case CODED -> ((BitvectorValue) parts.get(0)).unsigned().compareTo(encoding.codes()) < 0;
      case RECORD -> areInUse(Sorts.parts(sort), parts);
      default -> true;
    };
  }
}
