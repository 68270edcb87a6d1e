package org.concordsmt.core.formula.eval;

import com.google.common.collect.Maps;
import java.math.BigInteger;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.concordsmt.api.BagValue;
import org.concordsmt.api.SetValue;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Value;

/**
 * Sets and bags in one form: exact elements with their positive counts, which in a set are all 1.
 */
final class Counts {
  private Counts() {}

  static Map<Value, BigInteger> of(Fuel fuel, Value collection) {
    Map<Value, BigInteger> counts =
        collection instanceof SetValue set
            ? Maps.asMap(set.elements(), element -> BigInteger.ONE)
            : ((BagValue) collection).counts();
    fuel.spend(counts.size());
    return counts;
  }

  static Value toValue(Sort<?> sort, Map<Value, BigInteger> counts) {
    return sort.kind() == SortKind.BAG
        ? new BagValue(sort, counts)
        : new SetValue(sort, Maps.filterValues(counts, count -> count.signum() > 0).keySet());
  }

  /** Returns the collection with each of the elements once. */
  static Value once(Sort<?> sort, Collection<Value> elements) {
    return toValue(sort, Maps.toMap(elements, element -> BigInteger.ONE));
  }

  /** Returns the collection of the images of the last operand's elements. */
  static Value image(Operation operation, UnaryOperator<Value> function) {
    Map<Value, BigInteger> images = new LinkedHashMap<>();
    of(operation.fuel(), operation.last())
        .forEach(
            (element, count) ->
                images.merge(
                    operation.evaluation().equality.exact(function.apply(element)),
                    count,
                    BigInteger::add));
    return toValue(operation.sort(), images);
  }
}
