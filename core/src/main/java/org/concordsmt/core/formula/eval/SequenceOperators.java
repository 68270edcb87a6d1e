package org.concordsmt.core.formula.eval;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.SequenceValue;
import org.concordsmt.api.Value;

/** Sequences, and the operators that strings share with them. */
final class SequenceOperators {
  private SequenceOperators() {}

  static Value apply(Operation operation) {
    Evaluation evaluation = operation.evaluation();
    return switch (operation.op()) {
      case SEQ_EMPTY -> new SequenceValue(operation.sort(), List.of());
      case SEQ_UNIT -> new SequenceValue(operation.sort(), List.of(operation.exported(0)));
      case SEQ_NTH -> {
        List<Value> one = slice(elements(operation.get(0)), operation.integer(1), BigInteger.ONE);
        yield one.isEmpty() ? operation.open() : one.get(0);
      }
      case SEQ_MAP ->
          new SequenceValue(
              operation.sort(),
              evaluation.export(Lists.transform(elements(operation.last()), operation::call)));
      case SEQ_FOLD_LEFT -> {
        Value result = operation.get(1);
        for (Value element : elements(operation.last())) {
          result = operation.call(evaluation.export(result), element);
        }
        yield result;
      }
      default ->
          shared(
              operation,
              SequenceOperators::elements,
              elements -> new SequenceValue(operation.sort(), elements));
    };
  }

  private static List<Value> elements(Value sequence) {
    return ((SequenceValue) sequence).elements();
  }

  /** Applies an operator that means the same on any kind of list. */
  static <T> Value shared(
      Operation operation, Function<Value, List<T>> read, Function<List<T>, Value> write) {
    List<T> first = read.apply(operation.get(0));
    IntFunction<List<T>> exact = position -> read.apply(operation.exact(position));
    Fuel fuel = operation.fuel();
    fuel.spendOnElements(first.size() / 8);
    Function<List<List<T>>, Value> join =
        pieces -> {
          fuel.spendOnElements(4 * pieces.stream().mapToLong(List::size).sum());
          return write.apply(pieces.stream().flatMap(List::stream).toList());
        };
    return switch (operation.op()) {
      case SEQ_CONCAT, STR_CONCAT -> join.apply(operation.operands().stream().map(read).toList());
      case SEQ_LENGTH, STR_LENGTH -> IntegerValue.of(first.size());
      case SEQ_AT, STR_AT -> write.apply(slice(first, operation.integer(1), BigInteger.ONE));
      case SEQ_EXTRACT, STR_SUBSTRING ->
          join.apply(List.of(slice(first, operation.integer(1), operation.integer(2))));
      case SEQ_REVERSE, STR_REVERSE -> join.apply(List.of(Lists.reverse(first)));
      case SEQ_UPDATE, STR_UPDATE ->
          join.apply(update(first, position(operation.integer(1)), read.apply(operation.get(2))));
      case SEQ_PREFIX_OF, STR_PREFIX_OF ->
          BooleanValue.of(isPrefix(exact.apply(0), exact.apply(1)));
      case SEQ_SUFFIX_OF, STR_SUFFIX_OF ->
          BooleanValue.of(isPrefix(Lists.reverse(exact.apply(0)), Lists.reverse(exact.apply(1))));
      case SEQ_CONTAINS, STR_CONTAINS ->
          BooleanValue.of(indexOf(fuel, exact.apply(0), exact.apply(1), 0) >= 0);
      case SEQ_INDEX_OF, STR_INDEX_OF ->
          IntegerValue.of(
              indexOf(fuel, exact.apply(0), exact.apply(1), position(operation.integer(2))));
      case SEQ_REPLACE, STR_REPLACE ->
          join.apply(
              replace(fuel, exact.apply(0), exact.apply(1), read.apply(operation.get(2)), 1));
      case SEQ_REPLACE_ALL, STR_REPLACE_ALL -> {
        List<T> pattern = exact.apply(1);
        yield join.apply(
            replace(
                fuel,
                exact.apply(0),
                pattern,
                read.apply(operation.get(2)),
                pattern.isEmpty() ? 0 : Integer.MAX_VALUE));
      }
      default -> throw operation.missingCase();
    };
  }

  /** Returns a position as an int that is out of range whenever the position is. */
  static int position(BigInteger number) {
    return number.bitLength() < Long.SIZE
        ? Ints.saturatedCast(number.longValue())
        : number.signum() * Integer.MAX_VALUE;
  }

  private static <T> List<T> slice(List<T> list, BigInteger from, BigInteger length) {
    int start = position(from);
    boolean empty = start < 0 || start >= list.size() || length.signum() <= 0;
    return empty
        ? List.of()
        : list.subList(start, start + Math.min(position(length), list.size() - start));
  }

  private static <T> List<List<T>> update(List<T> list, int start, List<T> patch) {
    if (start < 0 || start >= list.size()) {
      return List.of(list);
    }
    int length = Math.min(patch.size(), list.size() - start);
    return List.of(
        list.subList(0, start),
        patch.subList(0, length),
        list.subList(start + length, list.size()));
  }

  private static <T> boolean isPrefix(List<T> prefix, List<T> list) {
    return prefix.size() <= list.size() && list.subList(0, prefix.size()).equals(prefix);
  }

  private static <T> int indexOf(Fuel fuel, List<T> list, List<T> pattern, int from) {
    for (int start = from; start >= 0 && start <= list.size() - pattern.size(); start++) {
      int matched = 0;
      while (matched < pattern.size() && pattern.get(matched).equals(list.get(start + matched))) {
        matched++;
      }
      if (matched == pattern.size()) {
        return start;
      }
      fuel.spendOnElements(matched);
    }
    return -1;
  }

  private static <T> List<List<T>> replace(
      Fuel fuel, List<T> list, List<T> pattern, List<T> replacement, int times) {
    List<List<T>> pieces = new ArrayList<>();
    int done = 0;
    for (int i = 0; i < times; i++) {
      int start = indexOf(fuel, list, pattern, done);
      if (start < 0) {
        break;
      }
      pieces.add(list.subList(done, start));
      pieces.add(replacement);
      done = start + pattern.size();
    }
    pieces.add(list.subList(done, list.size()));
    return pieces;
  }
}
