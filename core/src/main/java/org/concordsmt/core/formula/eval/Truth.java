package org.concordsmt.core.formula.eval;

import java.util.function.Function;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.Value;

/** Conjunction and disjunction in the logic of three values. */
final class Truth {
  private Truth() {}

  static boolean isTrue(Value value) {
    return BooleanValue.TRUE.equals(value);
  }

  static boolean isFalse(Value value) {
    return BooleanValue.FALSE.equals(value);
  }

  /** Returns a truth value as a boolean, and gives up on an unknown one. */
  static boolean decided(Value value) {
    Undecided.unless(value != Unknown.VALUE);
    return isTrue(value);
  }

  static Value not(Value value) {
    return value instanceof BooleanValue truth ? BooleanValue.of(!truth.value()) : value;
  }

  static <T> Value all(Iterable<T> items, Function<T, Value> test) {
    Value result = BooleanValue.TRUE;
    for (T item : items) {
      Value truth = test.apply(item);
      if (isFalse(truth)) {
        return truth;
      }
      result = truth == Unknown.VALUE ? truth : result;
    }
    return result;
  }

  static <T> Value some(Iterable<T> items, Function<T, Value> test) {
    return not(all(items, item -> not(test.apply(item))));
  }
}
