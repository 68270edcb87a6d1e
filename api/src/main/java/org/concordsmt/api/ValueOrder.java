package org.concordsmt.api;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;

/** A total order on the values of one sort. It fixes the order of entries and elements. */
enum ValueOrder implements Comparator<Value> {
  INSTANCE;

  @Override
  @SuppressWarnings("ReferenceEquality") // Shared parts are compared once.
  public int compare(Value first, Value second) {
    if (!(first instanceof CompositeValue)) {
      return compareHeads(first, second);
    }
    IdentityHashMap<Value, Value> compared = new IdentityHashMap<>(2);
    Deque<Value> pending = new ArrayDeque<>(List.of(first, second));
    while (!pending.isEmpty()) {
      Value left = pending.pop();
      Value right = pending.pop();
      int order = left == right ? 0 : compareHeads(left, right);
      if (order != 0) {
        return order;
      }
      if (left != right
          && left instanceof CompositeValue a
          && right instanceof CompositeValue b
          && compared.put(a, b) != b) {
        for (int i = a.parts.size() - 1; i >= 0; i--) {
          pending.push(b.parts.get(i));
          pending.push(a.parts.get(i));
        }
      }
    }
    return 0;
  }

  private static int compareHeads(Value left, Value right) {
    if (left.getClass() != right.getClass()) {
      return left.getClass().getName().compareTo(right.getClass().getName());
    }
    if (left instanceof CompositeValue a && right instanceof CompositeValue b) {
      return a.tag != b.tag
          ? Integer.compare(a.tag, b.tag)
          : Integer.compare(a.parts.size(), b.parts.size());
    }
    if (left instanceof Rational a && right instanceof Rational b) {
      return a.compareTo(b);
    }
    if (left instanceof StringValue a && right instanceof StringValue b) {
      return Arrays.compare(a.codePoints(), b.codePoints());
    }
    if (left instanceof SymbolicValue || left instanceof AlgebraicValue) {
      return compareOpaque(left, right);
    }
    return number(left).compareTo(number(right));
  }

  private static int compareOpaque(Value left, Value right) {
    if (left.equals(right)) {
      return 0;
    }
    int order = left.toString().compareTo(right.toString());
    return order != 0 ? order : left.hashCode() < right.hashCode() ? -1 : 1;
  }

  private static BigInteger number(Value value) {
    return switch (value.sort().kind()) {
      case INTEGER -> ((IntegerValue) value).value();
      case BITVECTOR -> ((BitvectorValue) value).unsigned();
      case FLOATING_POINT -> ((FloatingPointValue) value).bits();
      case FINITE_FIELD -> ((FiniteFieldValue) value).value();
      case BOOLEAN -> ((BooleanValue) value).value() ? BigInteger.ONE : BigInteger.ZERO;
      case ROUNDING_MODE -> BigInteger.valueOf(((RoundingMode) value).ordinal());
      default -> BigInteger.valueOf(((ElementValue) value).index());
    };
  }
}
