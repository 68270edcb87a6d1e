package org.concordsmt.core.eval;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.concordsmt.api.BagValue;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.SetValue;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Value;

/** Finite sets and bags. */
final class CollectionOperators {
  private CollectionOperators() {}

  static Value apply(Use use) {
    Sort<?> sort = use.sort();
    return switch (use.op()) {
      case SET_EMPTY, BAG_EMPTY -> Counts.once(sort, List.of());
      case SET_UNIVERSE -> use.machine().constant(Op.SET_UNIVERSE, sort);
      case SET_SINGLETON -> Counts.once(sort, List.of(use.exact(0)));
      case BAG_MAKE -> Counts.toValue(sort, Map.of(use.exact(0), use.integer(1)));
      case SET_INSERT ->
          combine(
              use, List.of(Counts.once(sort, List.of(use.exact(0))), use.last()), BigInteger::max);
      case SET_UNION, BAG_UNION_MAX -> combine(use, use.operands(), BigInteger::max);
      case BAG_UNION_DISJOINT -> combine(use, use.operands(), BigInteger::add);
      case SET_INTERSECTION, BAG_INTERSECTION ->
          restrict(use, use.get(0), use.last(), BigInteger::min);
      case SET_MINUS, BAG_SUBTRACT -> restrict(use, use.get(0), use.last(), BigInteger::subtract);
      case BAG_REMOVE ->
          restrict(
              use,
              use.get(0),
              use.last(),
              (kept, removed) -> removed.signum() > 0 ? BigInteger.ZERO : kept);
      case SET_COMPLEMENT ->
          restrict(
              use, use.machine().constant(Op.SET_UNIVERSE, sort), use.last(), BigInteger::subtract);
      case SET_SUBSET, BAG_SUBBAG ->
          BooleanValue.of(
              Counts.of(use.budget(), use.get(0)).entrySet().stream()
                  .allMatch(
                      entry -> entry.getValue().compareTo(count(use.last(), entry.getKey())) <= 0));
      case SET_MEMBER, BAG_MEMBER -> BooleanValue.of(count(use.last(), use.exact(0)).signum() > 0);
      case BAG_COUNT -> new IntegerValue(count(use.last(), use.exact(0)));
      case SET_MAP, BAG_MAP -> Counts.image(use, use::call);
      default ->
          onContents(
              use,
              Counts.of(use.budget(), use.op() == Op.REL_JOIN_IMAGE ? use.get(0) : use.last()));
    };
  }

  private static Value onContents(Use use, Map<Value, BigInteger> counts) {
    Set<Value> elements = counts.keySet();
    return switch (use.op()) {
      case SET_CARDINALITY, BAG_CARDINALITY ->
          new IntegerValue(counts.values().stream().reduce(BigInteger.ZERO, BigInteger::add));
      case SET_IS_EMPTY -> BooleanValue.of(elements.isEmpty());
      case SET_IS_SINGLETON -> BooleanValue.of(elements.size() == 1);
      case BAG_SET_OF -> Counts.once(use.sort(), elements);
      case SET_CHOOSE, BAG_CHOOSE -> elements.isEmpty() ? use.open() : oneOf(use, elements);
      case SET_FILTER, BAG_FILTER ->
          Counts.toValue(
              use.sort(),
              ImmutableMap.copyOf(
                  Maps.filterKeys(counts, element -> Truth.decided(use.call(element)))));
      case SET_ALL, BAG_ALL -> Truth.all(elements, use::call);
      case SET_SOME, BAG_SOME -> Truth.some(elements, use::call);
      case SET_FOLD, BAG_FOLD -> {
        Folds.Outcomes outcomes = Folds.outcomes(use, counts);
        yield outcomes.complete()
            ? oneOf(use, outcomes.results())
            : use.open(result -> true, outcomes::first);
      }
      case BAG_PARTITION -> partition(use, counts);
      default -> RelationOperators.apply(use, counts);
    };
  }

  private static Value oneOf(Use use, Set<Value> allowed) {
    Value first = allowed.iterator().next();
    return allowed.size() == 1 ? first : use.open(allowed::contains, () -> first);
  }

  private static BigInteger count(Value collection, Value element) {
    if (collection instanceof SetValue set) {
      return set.elements().contains(element) ? BigInteger.ONE : BigInteger.ZERO;
    }
    return ((BagValue) collection).count(element);
  }

  private static Value combine(Use use, List<Value> collections, BinaryOperator<BigInteger> rule) {
    Map<Value, BigInteger> result = new LinkedHashMap<>();
    collections.forEach(
        collection ->
            Counts.of(use.budget(), collection)
                .forEach((element, count) -> result.merge(element, count, rule)));
    return Counts.toValue(use.sort(), result);
  }

  private static Value restrict(Use use, Value left, Value right, BinaryOperator<BigInteger> rule) {
    return Counts.toValue(
        use.sort(),
        Maps.transformEntries(
            Counts.of(use.budget(), left),
            (element, count) -> rule.apply(count, count(right, element))));
  }

  /**
   * Splits a bag into classes. That is specified if it has elements, and they are related as in an
   * equivalence.
   */
  private static Value partition(Use use, Map<Value, BigInteger> counts) {
    Map<Value, Set<Value>> related = new LinkedHashMap<>();
    for (Value element : counts.keySet()) {
      related.put(
          element,
          counts.keySet().stream()
              .filter(other -> Truth.decided(use.call(element, other)))
              .collect(ImmutableSet.toImmutableSet()));
    }
    boolean equivalence =
        related.entrySet().stream()
            .allMatch(
                entry ->
                    entry.getValue().contains(entry.getKey())
                        && entry.getValue().stream()
                            .allMatch(other -> entry.getValue().equals(related.get(other))));
    if (counts.isEmpty() || !equivalence) {
      return use.open();
    }
    return Counts.once(
        use.sort(),
        related.values().stream()
            .distinct()
            .map(
                members ->
                    Counts.toValue(use.last().sort(), Maps.filterKeys(counts, members::contains)))
            .toList());
  }
}
