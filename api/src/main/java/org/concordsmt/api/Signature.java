package org.concordsmt.api;

import com.google.common.collect.ImmutableList;
import java.util.List;

/** The part of an operator's row that says what it may be applied to, and which sort results. */
record Signature(
    ImmutableList<Operand> operands,
    int minArity,
    int maxArity,
    Associativity associativity,
    int indexCount,
    boolean takesSort,
    boolean unspecified,
    Result result) {

  /** Stands for "any number" of indices. */
  static final int ANY = -1;

  /** An operator with one operand for each entry. */
  static Signature fixed(Result result, Operand... operands) {
    return new Signature(
        ImmutableList.copyOf(operands),
        operands.length,
        operands.length,
        Associativity.NONE,
        0,
        false,
        false,
        result);
  }

  /** An operator whose last entry repeats. */
  static Signature variadic(Result result, int minArity, Operand... operands) {
    return new Signature(
        ImmutableList.copyOf(operands),
        minArity,
        Integer.MAX_VALUE,
        Associativity.NONE,
        0,
        false,
        false,
        result);
  }

  static Signature unary(Operand operand) {
    return fixed(Result.FIRST, operand);
  }

  static Signature binary(Operand operand) {
    return fixed(Result.FIRST, operand, Operand.SAME);
  }

  static Signature predicate(Operand... operands) {
    return fixed(Result.BOOLEAN, operands);
  }

  static Signature relation(Operand operand) {
    return predicate(operand, Operand.SAME);
  }

  static Signature associative(Operand operand) {
    return binary(operand).extending(Associativity.ASSOCIATIVE);
  }

  static Signature leftAssociative(Operand operand) {
    return binary(operand).extending(Associativity.LEFT);
  }

  static Signature chainable(Operand operand) {
    return relation(operand).extending(Associativity.CHAINABLE);
  }

  /** A binder, whose one index counts the variables among its operands. */
  static Signature binder(Result result) {
    return variadic(result, 2, Operand.ANY).indexed(1);
  }

  Signature extending(Associativity how) {
    return new Signature(
        operands, 2, Integer.MAX_VALUE, how, indexCount, takesSort, unspecified, result);
  }

  Signature indexed(int count) {
    return new Signature(
        operands, minArity, maxArity, associativity, count, takesSort, unspecified, result);
  }

  Signature withSort() {
    return new Signature(
        operands, minArity, maxArity, associativity, indexCount, true, unspecified, result);
  }

  Signature partial() {
    return new Signature(
        operands, minArity, maxArity, associativity, indexCount, takesSort, true, result);
  }

  Operand operand(int position) {
    return operands.get(Math.min(position, operands.size() - 1));
  }

  /** Returns the first position whose sort does not fit, or -1. */
  int firstMismatch(List<? extends Sort<?>> sorts) {
    for (int i = 0; i < sorts.size(); i++) {
      if (i >= maxArity || !operand(i).accepts(sorts, i)) {
        return i;
      }
    }
    return -1;
  }
}
