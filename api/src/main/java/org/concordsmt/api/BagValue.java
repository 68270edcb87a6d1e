package org.concordsmt.api;

import com.google.common.collect.ImmutableMap;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A finite multiset. */
public final class BagValue extends CompositeValue {
  private final ImmutableMap<Value, BigInteger> counts;

  /**
   * Makes a bag, without the elements whose count is not positive.
   *
   * @throws SortMismatchException if the sort is no bag sort, or an element does not fit it
   */
  public BagValue(Sort<?> sort, Map<? extends Value, BigInteger> counts) {
    super(ofKind(SortKind.BAG, sort), 0, flatten(sort, counts));
    ImmutableMap.Builder<Value, BigInteger> ordered = ImmutableMap.builder();
    for (int i = 0; i < parts.size(); i += 2) {
      ordered.put(parts.get(i), ((IntegerValue) parts.get(i + 1)).value());
    }
    this.counts = ordered.buildOrThrow();
  }

  private static List<Value> flatten(Sort<?> sort, Map<? extends Value, BigInteger> counts) {
    List<Value> parts = new ArrayList<>();
    for (Value element : SetValue.ordered(sort, counts.keySet())) {
      BigInteger count = Objects.requireNonNull(counts.get(element));
      if (count.signum() > 0) {
        Collections.addAll(parts, element, new IntegerValue(count));
      }
    }
    return parts;
  }

  /** Returns the positive count of each element, in the order of {@link SetValue#elements()}. */
  public Map<Value, BigInteger> counts() {
    return counts;
  }

  /** Returns how often a value occurs, which may be zero. */
  public BigInteger count(Value element) {
    return counts.getOrDefault(element, BigInteger.ZERO);
  }

  @Override
  String textBefore(int position) {
    return position % 2 == 1 ? ": " : listText(position, "{", "}");
  }
}
