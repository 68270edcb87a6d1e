package org.concordsmt.api;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.concordsmt.api.internal.Domains;

/** The one form of a total map: the default is its most frequent value, and no entry repeats it. */
record Table<K>(Value defaultValue, ImmutableMap<K, Value> entries) {
  /** Returns the canonical table; {@code allKeys} is asked only if there are few keys. */
  static <K> Table<K> of(
      Sort<?> sort,
      Value defaultValue,
      Map<? extends K, ? extends Value> entries,
      Comparator<? super K> order,
      Supplier<List<K>> allKeys) {
    CompositeValue.requireAll(
        sort.elementSort(), Iterables.concat(List.of(defaultValue), entries.values()));
    Map<K, Value> cells = new LinkedHashMap<>(entries);
    Value common = defaultValue;
    if (!cells.isEmpty() && Domains.FIXED.size(Domains.keySorts(sort)) <= 2L * cells.size()) {
      allKeys.get().forEach(key -> cells.putIfAbsent(key, defaultValue));
      Multiset<Value> counts = HashMultiset.create(cells.values());
      common =
          Collections.min(
              counts.elementSet(),
              Comparator.<Value>comparingInt(counts::count)
                  .reversed()
                  .thenComparing(ValueOrder.INSTANCE));
    }
    cells.values().removeIf(common::equals);
    return new Table<>(
        common,
        cells.entrySet().stream()
            .sorted(Map.Entry.comparingByKey(order))
            .collect(ImmutableMap.toImmutableMap(Map.Entry::getKey, Map.Entry::getValue)));
  }

  /** Returns each key's values followed by its entry, and at the end the default. */
  List<Value> flatten(Function<K, List<Value>> keyParts) {
    List<Value> parts = new ArrayList<>();
    entries.forEach(
        (key, value) -> {
          parts.addAll(keyParts.apply(key));
          parts.add(value);
        });
    parts.add(defaultValue);
    return parts;
  }

  /** Returns the punctuation before a position of {@link #flatten}. */
  String textBefore(int position, int keyWidth) {
    int defaultAt = entries.size() * (keyWidth + 1);
    if (position > defaultAt) {
      return "]";
    }
    int column = position % (keyWidth + 1);
    String separator = position == 0 ? "[" : column == 0 ? ", " : column == keyWidth ? " -> " : " ";
    return position == defaultAt ? separator + "else -> " : separator;
  }
}
