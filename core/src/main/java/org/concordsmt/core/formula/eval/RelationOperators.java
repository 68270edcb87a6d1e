package org.concordsmt.core.formula.eval;

import static org.concordsmt.core.formula.eval.DatatypeOperators.fields;
import static org.concordsmt.core.formula.eval.DatatypeOperators.project;
import static org.concordsmt.core.formula.eval.DatatypeOperators.tuple;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.SetMultimap;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.concordsmt.api.Value;

/** Relations and tables, which are sets and bags of tuples. */
final class RelationOperators {
  private RelationOperators() {}

  /** Applies an operator, given the rows of its last relation. */
  static Value apply(Operation operation, Map<Value, BigInteger> rows) {
    List<Integer> columns = operation.term().indices();
    return switch (operation.op()) {
      case REL_PRODUCT, TABLE_PRODUCT, REL_TABLE_JOIN, TABLE_JOIN ->
          join(
              operation,
              rows,
              0,
              (left, right) ->
                  Lists.partition(columns, 2).stream()
                      .allMatch(pair -> left.get(pair.get(0)).equals(right.get(pair.get(1)))));
      case REL_JOIN ->
          join(operation, rows, 1, (left, right) -> Iterables.getLast(left).equals(right.get(0)));
      case REL_TRANSPOSE -> Counts.image(operation, row -> tuple(Lists.reverse(fields(row))));
      case REL_IDENTITY -> Counts.image(operation, row -> project(row, List.of(0, 0)));
      case REL_PROJECT, TABLE_PROJECT -> Counts.image(operation, row -> project(row, columns));
      case REL_CLOSURE -> closure(operation, successors(rows.keySet()));
      case REL_JOIN_IMAGE -> joinImage(operation, successors(rows.keySet()));
      case REL_GROUP, TABLE_GROUP ->
          Counts.once(
              operation.sort(),
              groups(rows, columns).stream()
                  .map(group -> Counts.toValue(operation.last().sort(), group))
                  .toList());
      case REL_AGGREGATE, TABLE_AGGREGATE -> aggregate(operation, groups(rows, columns));
      default -> throw operation.missingCase();
    };
  }

  /**
   * Puts matching rows side by side, without the {@code dropped} columns on each side of the seam.
   */
  private static Value join(
      Operation operation,
      Map<Value, BigInteger> rightRows,
      int dropped,
      BiPredicate<List<Value>, List<Value>> matches) {
    Map<Value, BigInteger> leftRows = Counts.of(operation.fuel(), operation.get(0));
    operation.fuel().spend(8L * leftRows.size() * rightRows.size());
    Map<Value, BigInteger> result = new LinkedHashMap<>();
    leftRows.forEach(
        (leftRow, leftCount) ->
            rightRows.forEach(
                (rightRow, rightCount) -> {
                  List<Value> left = fields(leftRow);
                  List<Value> right = fields(rightRow);
                  if (matches.test(left, right)) {
                    operation.fuel().spendOnProduct(leftCount.bitLength());
                    List<Value> joined =
                        ImmutableList.copyOf(
                            Iterables.concat(
                                left.subList(0, left.size() - dropped),
                                right.subList(dropped, right.size())));
                    result.merge(tuple(joined), leftCount.multiply(rightCount), BigInteger::add);
                  }
                }));
    return Counts.toValue(operation.sort(), result);
  }

  private static SetMultimap<Value, Value> successors(Set<Value> pairs) {
    SetMultimap<Value, Value> successors = LinkedHashMultimap.create();
    pairs.forEach(pair -> successors.put(fields(pair).get(0), fields(pair).get(1)));
    return successors;
  }

  private static Value closure(Operation operation, SetMultimap<Value, Value> successors) {
    List<Value> pairs = new ArrayList<>();
    for (Value source : successors.keySet()) {
      Set<Value> reached = new HashSet<>();
      Deque<Value> pending = new ArrayDeque<>(successors.get(source));
      while (!pending.isEmpty()) {
        operation.fuel().spend(8);
        Value target = pending.pop();
        if (reached.add(target)) {
          pairs.add(tuple(List.of(source, target)));
          pending.addAll(successors.get(target));
        }
      }
    }
    return Counts.once(operation.sort(), pairs);
  }

  private static Value joinImage(Operation operation, SetMultimap<Value, Value> successors) {
    int least = SequenceOperators.position(operation.integer(1));
    return Counts.once(
        operation.sort(),
        successors.keySet().stream()
            .filter(source -> successors.get(source).size() >= least)
            .map(source -> tuple(List.of(source)))
            .toList());
  }

  /** Returns the rows that agree on the columns; an empty relation has one empty group. */
  private static Collection<Map<Value, BigInteger>> groups(
      Map<Value, BigInteger> rows, List<Integer> columns) {
    Map<Value, Map<Value, BigInteger>> groups = new LinkedHashMap<>();
    rows.forEach(
        (row, count) ->
            groups
                .computeIfAbsent(project(row, columns), key -> new LinkedHashMap<>())
                .put(row, count));
    return rows.isEmpty() ? List.of(Map.of()) : groups.values();
  }

  private static Value aggregate(Operation operation, Collection<Map<Value, BigInteger>> groups) {
    Map<Value, BigInteger> results = new LinkedHashMap<>();
    boolean specified = true;
    for (Map<Value, BigInteger> group : groups) {
      Folds.Outcomes outcomes = Folds.outcomes(operation, group);
      specified &= outcomes.complete() && outcomes.results().size() == 1;
      results.merge(
          operation.evaluation().equality.exact(outcomes.first()), BigInteger.ONE, BigInteger::add);
    }
    Value ascending = Counts.toValue(operation.sort(), results);
    return specified ? ascending : operation.open(result -> true, () -> ascending);
  }
}
