package org.concordsmt.core.formula.eval;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.concordsmt.api.Value;

/** Folds over sets and bags, whose order is unspecified. */
final class Folds {
  private static final int MAX_STATES = 1 << 10;

  /**
   * The results that some order gives.
   *
   * @param results first of all the result of the ascending order
   * @param complete whether every order was tried
   */
  record Outcomes(Set<Value> results, boolean complete) {
    Value first() {
      return results.iterator().next();
    }
  }

  /** The elements still to come, and the result so far. */
  private record State(Map<Value, BigInteger> rest, Value result) {}

  private Folds() {}

  /** Folds with the function and the initial value that are the first two operands. */
  static Outcomes outcomes(Operation operation, Map<Value, BigInteger> counts) {
    Set<State> states = Set.of(new State(ImmutableMap.copyOf(counts), operation.exported(1)));
    boolean complete = true;
    while (!states.iterator().next().rest().isEmpty()) {
      Set<State> next = new LinkedHashSet<>();
      for (State state : states) {
        for (Value element :
            Iterables.limit(state.rest().keySet(), complete ? Integer.MAX_VALUE : 1)) {
          operation.fuel().spend(state.rest().size());
          Map<Value, BigInteger> rest = new LinkedHashMap<>(state.rest());
          rest.merge(element, BigInteger.ONE, BigInteger::subtract);
          rest.remove(element, BigInteger.ZERO);
          next.add(
              new State(
                  rest, operation.evaluation().export(operation.call(element, state.result()))));
        }
      }
      complete &= next.size() <= MAX_STATES;
      states = complete ? next : Set.of(next.iterator().next());
    }
    return new Outcomes(
        states.stream().map(State::result).collect(ImmutableSet.toImmutableSet()), complete);
  }
}
