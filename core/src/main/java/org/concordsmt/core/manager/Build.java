package org.concordsmt.core.manager;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concordsmt.api.Formula;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;

/** Builds nodes from typed formulas, and returns them under the type that the caller declares. */
// The operator table fixes the sort of each result, and the sort fixes its class.
@SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
final class Build {
  private Build() {}

  static <T extends Formula> T typed(Formula formula) {
    return (T) formula;
  }

  static <T extends Formula> T variable(Sort<?> sort, String name) {
    return (T) Terms.variable(sort, name);
  }

  static <T extends Formula> T literal(Value value) {
    return (T) Terms.literal(value);
  }

  static <T extends Formula> T apply(Op op, Formula operand) {
    return (T) Terms.apply(op, Term.of(operand));
  }

  static <T extends Formula> T apply(Op op, Formula first, Formula second) {
    return (T) Terms.apply(op, Term.of(first), Term.of(second));
  }

  static <T extends Formula> T apply(Op op, Formula... operands) {
    return apply(op, Arrays.asList(operands));
  }

  static <T extends Formula> T apply(Op op, Collection<? extends Formula> operands) {
    return (T) Terms.apply(op, Term.listOf(operands));
  }

  static <T extends Formula> T indexed(Op op, List<Integer> indices, Formula... operands) {
    return indexed(op, indices, Arrays.asList(operands));
  }

  static <T extends Formula> T indexed(
      Op op, List<Integer> indices, Collection<? extends Formula> operands) {
    return (T) Terms.apply(op, indices, null, Term.listOf(operands));
  }

  static <T extends Formula> T sorted(Op op, Sort<?> sort, Formula... operands) {
    return (T) Terms.apply(op, List.of(), sort, Term.listOf(Arrays.asList(operands)));
  }

  /** Combines neighbours round by round, which keeps the result shallow. */
  static <T extends Formula> T balanced(
      String what, Collection<? extends T> operands, BinaryOperator<T> combine) {
    if (operands.isEmpty()) {
      throw new InvalidArgumentException(what + " needs at least one operand");
    }
    List<T> round = List.copyOf(operands);
    while (round.size() > 1) {
      round =
          Lists.partition(round, 2).stream()
              .map(pair -> pair.stream().reduce(combine).orElseThrow())
              .toList();
    }
    return round.get(0);
  }

  /** Returns the indices of a join: a left column, its right one, and so on. */
  static List<Integer> columnPairs(List<Integer> left, List<Integer> right) {
    if (left.size() != right.size()) {
      throw new InvalidArgumentException("cannot pair the columns " + left + " with " + right);
    }
    return IntStream.range(0, left.size())
        .boxed()
        .flatMap(i -> Stream.of(left.get(i), right.get(i)))
        .toList();
  }
}
