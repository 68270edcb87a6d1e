package org.concordsmt.core.formula.eval;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concordsmt.api.AlgebraicValue;
import org.concordsmt.api.ArrayValue;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.Datatype;
import org.concordsmt.api.DatatypeValue;
import org.concordsmt.api.FunctionValue;
import org.concordsmt.api.Rational;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.SymbolicValue;
import org.concordsmt.api.Value;
import org.concordsmt.api.internal.Domains;
import org.concordsmt.core.formula.logic.Sorts;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.formula.value.Defaults;
import org.concordsmt.core.formula.value.Parts;
import org.concordsmt.core.formula.value.ValueTerms;

/**
 * Decides whether two values are the same. A value is <em>exact</em> if it has no other form, so
 * that {@code equals} decides. Only exact values become keys of tables or elements of sets.
 */
final class Equality {
  private static final Domains SMALLEST =
      new Domains(sort -> Optional.of(List.of(Defaults.of(sort))));
  private static final int MAX_SORTS_INSPECTED = 200;
  private static final long MAX_POINTS = 1 << 12;

  private static final int MAX_PROBES = 16;

  private final Evaluation evaluation;
  private final Map<Sort<?>, Boolean> alwaysExact = new HashMap<>();

  private record Pair(Value left, Value right) {}

  Equality(Evaluation evaluation) {
    this.evaluation = evaluation;
  }

  /** Returns true, false or unknown for two working values. */
  Value test(Value left, Value right) {
    if (left.sort().kind() == SortKind.REAL) {
      return evaluation.reals.order(left, right, order -> order == 0);
    }
    if (hasOnlyExactValues(left.sort())) {
      return BooleanValue.of(left.equals(right));
    }
    Set<Pair> assumed = new HashSet<>();
    Deque<Pair> pending =
        new ArrayDeque<>(List.of(new Pair(evaluation.export(left), evaluation.export(right))));
    Value result = BooleanValue.TRUE;
    while (!pending.isEmpty()) {
      Pair pair = pending.pop();
      evaluation.fuel.spend(1);
      if (!pair.left().equals(pair.right()) && assumed.add(pair)) {
        Value agreed =
            compareHeads(pair.left(), pair.right(), (a, b) -> pending.push(new Pair(a, b)));
        if (Truth.isFalse(agreed)) {
          return agreed;
        }
        result = agreed == Unknown.VALUE ? agreed : result;
      }
    }
    return result;
  }

  Value distinct(List<Value> values) {
    if (hasOnlyExactValues(values.get(0).sort())
        || values.stream().allMatch(Rational.class::isInstance)) {
      return BooleanValue.of(new HashSet<>(values).size() == values.size());
    }
    evaluation.fuel.spend((long) values.size() * values.size() / 2);
    return Truth.all(
        IntStream.range(1, values.size()).boxed().toList(),
        i -> Truth.all(values.subList(0, i), earlier -> Truth.not(test(earlier, values.get(i)))));
  }

  /** Compares two values that differ in form, up to the parts that it hands to {@code parts}. */
  private Value compareHeads(Value left, Value right, BiConsumer<Value, Value> parts) {
    Sort<?> sort = left.sort();
    if (sort.kind() == SortKind.ARRAY || sort.kind() == SortKind.FUNCTION) {
      return comparePointwise(left, right, parts);
    }
    if (sort.kind() == SortKind.REGEX) {
      return BooleanValue.of(evaluation.regexes().equivalent(left, right));
    }
    Value a = evaluation.functions.unfold(left);
    Value b = evaluation.functions.unfold(right);
    if (sort.kind() == SortKind.REAL) {
      return test(a, b);
    }
    if (!sort.hasConstructors() && sort.kind() != SortKind.SEQUENCE) {
      return BooleanValue.of(exact(a).equals(exact(b)));
    }
    List<Value> leftParts = Parts.of(a);
    List<Value> rightParts = Parts.of(b);
    boolean alike =
        a instanceof DatatypeValue datatype
            ? datatype.constructorIndex() == ((DatatypeValue) b).constructorIndex()
            : leftParts.size() == rightParts.size();
    for (int i = 0; alike && i < leftParts.size(); i++) {
      parts.accept(leftParts.get(i), rightParts.get(i));
    }
    return BooleanValue.of(alike);
  }

  private Value comparePointwise(Value left, Value right, BiConsumer<Value, Value> parts) {
    List<Sort<?>> keySorts = Domains.keySorts(left.sort());
    long size = evaluation.domains.size(keySorts);
    Set<List<Value>> keys =
        new LinkedHashSet<>(Sets.union(FiniteMaps.keys(left), FiniteMaps.keys(right)));
    Value complete = BooleanValue.TRUE;
    if (left instanceof SymbolicValue || right instanceof SymbolicValue) {
      keys.addAll(
          size <= MAX_POINTS
              ? evaluation.domains.values(keySorts)
              : probes(keySorts, List.of(left, right)));
      complete = size <= MAX_POINTS ? complete : Unknown.VALUE;
    } else if (!FiniteMaps.defaultOf(left).equals(FiniteMaps.defaultOf(right))) {
      // A solver that names only some elements of a declared sort may have more of them in mind.
      boolean defaultsUnreached = size <= keys.size();
      if (dependsOnUniverse(keySorts)
          && !evaluation.interpretation.completes()
          && (defaultsUnreached || size == Domains.UNBOUNDED)) {
        complete = Unknown.VALUE;
      } else if (!defaultsUnreached) {
        parts.accept(FiniteMaps.defaultOf(left), FiniteMaps.defaultOf(right));
      }
    }
    for (List<Value> key : keys) {
      parts.accept(at(left, key), at(right, key));
    }
    return complete;
  }

  /**
   * Returns some points at which maps may differ: the default, and the constants that they mention.
   */
  private List<List<Value>> probes(List<Sort<?>> keySorts, List<Value> maps) {
    List<Term> nodes = Walks.postOrder(Lists.transform(maps, ValueTerms::toTerm));
    evaluation.fuel.spend(nodes.size());
    List<List<Value>> columns = new ArrayList<>();
    for (Sort<?> sort : keySorts) {
      Stream<Value> constants =
          nodes.stream()
              .filter(
                  node ->
                      node.sort().equals(sort) && evaluation.looseVariables.apply(node).isEmpty())
              .map(node -> evaluation.evaluate(node, new Scope()))
              .filter(value -> value != Unknown.VALUE);
      columns.add(
          Stream.concat(Stream.of(evaluation.defaultOf(sort)), constants)
              .limit(keySorts.size() <= 2 ? MAX_PROBES : 1)
              .map(evaluation::export)
              .toList());
    }
    return Lists.cartesianProduct(columns);
  }

  private Value at(Value map, List<Value> key) {
    Value working = evaluation.force(map);
    Value result =
        map.sort().kind() == SortKind.ARRAY
            ? evaluation.arrays.select(working, key.get(0))
            : evaluation.functions.call(working, key);
    return evaluation.export(evaluation.force(result));
  }

  /** Returns the exact form of a working value, and gives up if it has none. */
  Value exact(Value value) {
    Value exported = evaluation.export(value);
    Undecided.unless(isExact(exported));
    return exported;
  }

  /** Tells whether a public value is exact. */
  boolean isExact(Value value) {
    if (value instanceof Rational || hasOnlyExactValues(value.sort())) {
      return true;
    }
    List<Value> parts = Parts.closure(List.of(value));
    evaluation.fuel.spend(parts.size());
    return parts.stream()
        .noneMatch(
            part ->
                part instanceof SymbolicValue
                    || part instanceof AlgebraicValue
                    || ((part instanceof ArrayValue || part instanceof FunctionValue)
                        && dependsOnUniverse(Domains.keySorts(part.sort()))));
  }

  private static boolean dependsOnUniverse(List<Sort<?>> keySorts) {
    return SMALLEST.size(keySorts) != Domains.FIXED.size(keySorts);
  }

  private boolean hasOnlyExactValues(Sort<?> sort) {
    return switch (sort.kind()) {
      case BOOLEAN, INTEGER, BITVECTOR, FLOATING_POINT, STRING, UNINTERPRETED -> true;
      default -> alwaysExact.computeIfAbsent(sort, Equality::inspect);
    };
  }

  private static boolean inspect(Sort<?> root) {
    Set<Sort<?>> seen = new HashSet<>(List.of(root));
    Deque<Sort<?>> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      Sort<?> sort = pending.pop();
      boolean loose =
          switch (sort.kind()) {
            case REAL, ARRAY, FUNCTION, REGEX -> true;
            default -> sort.isCoinductive();
          };
      if (loose || seen.size() > MAX_SORTS_INSPECTED) {
        return false;
      }
      // The arguments stand for the fields that mention them, which keeps the set of sorts finite.
      sort.arguments().stream().filter(seen::add).forEach(pending::push);
      Sorts.ofFields(sort.definitions()).filter(seen::add).forEach(pending::push);
      if (sort.definitions().stream().anyMatch(Datatype::coinductive)) {
        return false;
      }
    }
    return true;
  }
}
