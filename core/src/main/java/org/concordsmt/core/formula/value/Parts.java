package org.concordsmt.core.formula.value;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.concordsmt.api.ArrayValue;
import org.concordsmt.api.BagValue;
import org.concordsmt.api.DatatypeValue;
import org.concordsmt.api.FunctionValue;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.SequenceValue;
import org.concordsmt.api.SetValue;
import org.concordsmt.api.Value;

/** Takes values apart, at any depth. */
public final class Parts {
  private Parts() {}

  /**
   * Returns the values directly inside one: for a table the default, then each key and its entry.
   */
  public static List<Value> of(Value value) {
    if (value instanceof DatatypeValue datatype) {
      return datatype.fields();
    }
    if (value instanceof SequenceValue sequence) {
      return sequence.elements();
    }
    List<Value> parts = new ArrayList<>();
    if (value instanceof SetValue set) {
      parts.addAll(set.elements());
    } else if (value instanceof BagValue bag) {
      bag.counts()
          .forEach((element, count) -> Collections.addAll(parts, element, new IntegerValue(count)));
    } else if (value instanceof ArrayValue array) {
      parts.add(array.defaultValue());
      array.entries().forEach((index, element) -> Collections.addAll(parts, index, element));
    } else if (value instanceof FunctionValue function) {
      parts.add(function.defaultValue());
      for (Map.Entry<List<Value>, Value> entry : function.entries().entrySet()) {
        parts.addAll(entry.getKey());
        parts.add(entry.getValue());
      }
    }
    return parts;
  }

  /** Returns the values and all that they hold, with shared parts once. */
  public static List<Value> closure(Collection<? extends Value> values) {
    Set<Value> seen = Sets.newIdentityHashSet();
    List<Value> all = new ArrayList<>(values);
    for (int i = 0; i < all.size(); i++) {
      of(all.get(i)).stream().filter(seen::add).forEach(all::add);
    }
    return all;
  }
}
