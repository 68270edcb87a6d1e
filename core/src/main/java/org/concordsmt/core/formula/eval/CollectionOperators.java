package org.concordsmt.core.formula.eval;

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

  static Value apply(Operation operation) {
    Sort<?> sort = operation.sort();
    return switch (operation.op()) {
      case SET_EMPTY, BAG_EMPTY -> Counts.once(sort, List.of());
      case SET_UNIVERSE -> operation.evaluation().constant(Op.SET_UNIVERSE, sort);
      case SET_SINGLETON -> Counts.once(sort, List.of(operation.exact(0)));
      case BAG_MAKE -> Counts.toValue(sort, Map.of(operation.exact(0), operation.integer(1)));
      case SET_INSERT ->
          combine(
              operation,
              List.of(Counts.once(sort, List.of(operation.exact(0))), operation.last()),
              BigInteger::max);
      case SET_UNION, BAG_UNION_MAX -> combine(operation, operation.operands(), BigInteger::max);
      case BAG_UNION_DISJOINT -> combine(operation, operation.operands(), BigInteger::add);
      case SET_INTERSECTION, BAG_INTERSECTION ->
          restrict(operation, operation.get(0), BigInteger::min);
      case SET_MINUS, BAG_SUBTRACT -> restrict(operation, operation.get(0), BigInteger::subtract);
      case BAG_REMOVE ->
          restrict(
              operation,
              operation.get(0),
              (kept, removed) -> removed.signum() > 0 ? BigInteger.ZERO : kept);
      case SET_COMPLEMENT ->
          restrict(
              operation,
              operation.evaluation().constant(Op.SET_UNIVERSE, sort),
              BigInteger::subtract);
      case SET_SUBSET, BAG_SUBBAG ->
          BooleanValue.of(
              Counts.of(operation.fuel(), operation.get(0)).entrySet().stream()
                  .allMatch(
                      entry ->
                          entry.getValue().compareTo(count(operation.last(), entry.getKey()))
                              <= 0));
      case SET_MEMBER, BAG_MEMBER ->
          BooleanValue.of(count(operation.last(), operation.exact(0)).signum() > 0);
      case BAG_COUNT -> new IntegerValue(count(operation.last(), operation.exact(0)));
      case SET_MAP, BAG_MAP -> Counts.image(operation, operation::call);
      default ->
          onContents(
              operation,
              Counts.of(
                  operation.fuel(),
                  operation.op() == Op.REL_JOIN_IMAGE ? operation.get(0) : operation.last()));
    };
  }

  private static Value onContents(Operation operation, Map<Value, BigInteger> counts) {
    Set<Value> elements = counts.keySet();
    return switch (operation.op()) {
      case SET_CARDINALITY, BAG_CARDINALITY ->
          new IntegerValue(counts.values().stream().reduce(BigInteger.ZERO, BigInteger::add));
      case SET_IS_EMPTY -> BooleanValue.of(elements.isEmpty());
      case SET_IS_SINGLETON -> BooleanValue.of(elements.size() == 1);
      case BAG_SET_OF -> Counts.once(operation.sort(), elements);
      case SET_CHOOSE, BAG_CHOOSE ->
          elements.isEmpty() ? operation.open() : oneOf(operation, elements);
      case SET_FILTER, BAG_FILTER ->
          Counts.toValue(
              operation.sort(),
              ImmutableMap.copyOf(
                  Maps.filterKeys(counts, element -> Truth.decided(operation.call(element)))));
      case SET_ALL, BAG_ALL -> Truth.all(elements, operation::call);
      case SET_SOME, BAG_SOME -> Truth.some(elements, operation::call);
      case SET_FOLD, BAG_FOLD -> {
        Folds.Outcomes outcomes = Folds.outcomes(operation, counts);
        yield outcomes.complete()
            ? oneOf(operation, outcomes.results())
            : operation.open(result -> true, outcomes::first);
      }
      case BAG_PARTITION -> partition(operation, counts);
      default -> RelationOperators.apply(operation, counts);
    };
  }

  private static Value oneOf(Operation operation, Set<Value> allowed) {
    Value first = allowed.iterator().next();
    return allowed.size() == 1 ? first : operation.open(allowed::contains, () -> first);
  }

  private static BigInteger count(Value collection, Value element) {
    if (collection instanceof SetValue set) {
      return set.elements().contains(element) ? BigInteger.ONE : BigInteger.ZERO;
    }
    return ((BagValue) collection).count(element);
  }

  private static Value combine(
      Operation operation, List<Value> collections, BinaryOperator<BigInteger> rule) {
    Map<Value, BigInteger> result = new LinkedHashMap<>();
    collections.forEach(
        collection ->
            Counts.of(operation.fuel(), collection)
                .forEach((element, count) -> result.merge(element, count, rule)));
    return Counts.toValue(operation.sort(), result);
  }

  /** Combines the count of each element of {@code left} with its count in the last operand. */
  private static Value restrict(Operation operation, Value left, BinaryOperator<BigInteger> rule) {
    return Counts.toValue(
        operation.sort(),
        Maps.transformEntries(
            Counts.of(operation.fuel(), left),
            (element, count) -> rule.apply(count, count(operation.last(), element))));
  }

  /**
   * Splits a bag into classes. That is specified if it has elements, and they are related as in an
   * equivalence.
   */
  private static Value partition(Operation operation, Map<Value, BigInteger> counts) {
    Map<Value, Set<Value>> related = new LinkedHashMap<>();
    for (Value element : counts.keySet()) {
      related.put(
          element,
          counts.keySet().stream()
              .filter(other -> Truth.decided(operation.call(element, other)))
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
      return operation.open();
    }
    return Counts.once(
        operation.sort(),
        related.values().stream()
            .distinct()
            .map(
                members ->
                    Counts.toValue(
                        operation.last().sort(), Maps.filterKeys(counts, members::contains)))
            .toList());
  }
}
