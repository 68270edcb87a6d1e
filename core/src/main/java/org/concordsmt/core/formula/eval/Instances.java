package org.concordsmt.core.formula.eval;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.FloatingPointValue;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.Sort;
import org.concordsmt.api.StringValue;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.formula.value.Parts;

/** Guesses the values of a variable over a large domain that may decide its quantifier. */
final class Instances {
  private static final Rational HALF = Rational.of(1, 2);

  private Instances() {}

  /**
   * Returns the default, the values that the closed terms of a binder's body have or hold, such as
   * the points of a function's table, and then the neighbours of all those.
   */
  static List<Value> likely(Operation binder, Sort<?> sort, long limit) {
    Evaluation evaluation = binder.evaluation();
    Set<Value> found = new LinkedHashSet<>(List.of(evaluation.defaultOf(sort)));
    List<Value> containers = new ArrayList<>();
    Walks.preOrder(
        List.of(binder.term().body()),
        term -> {
          evaluation.fuel.spend(1);
          boolean open = term.hasBoundVariable();
          if (term.sort().equals(sort) && (!open || isOuterVariable(term, binder))) {
            found.add(binder.evaluate(term));
          } else if (term.op() == Op.VARIABLE && !term.sort().arguments().isEmpty()) {
            containers.add(binder.evaluate(term));
          }
          return open;
        });
    List<Value> parts = Parts.closure(containers);
    evaluation.fuel.spendOnElements(parts.size());
    parts.stream()
        .filter(part -> part != Unknown.VALUE && part.sort().equals(sort))
        .map(evaluation::force)
        .forEach(found::add);
    found.remove(Unknown.VALUE);
    for (Value value : ImmutableList.copyOf(Iterables.limit(found, Ints.saturatedCast(limit)))) {
      found.addAll(neighbours(value));
    }
    return found.stream().limit(limit).toList();
  }

  private static boolean isOuterVariable(Term term, Operation binder) {
    return term.op() == Op.BOUND_VARIABLE
        && binder.evaluation().looseVariables.apply(binder.term()).contains(term);
  }

  private static List<Value> neighbours(Value value) {
    if (value instanceof IntegerValue integer) {
      return List.of(
          new IntegerValue(integer.value().add(BigInteger.ONE)),
          new IntegerValue(integer.value().subtract(BigInteger.ONE)));
    } else if (value instanceof Rational fraction) {
      return List.of(fraction.add(HALF), fraction.subtract(HALF));
    } else if (value instanceof BitvectorValue bits) {
      return List.of(
          BitvectorValue.wrapping(bits.width(), bits.unsigned().add(BigInteger.ONE)),
          BitvectorValue.wrapping(bits.width(), bits.unsigned().subtract(BigInteger.ONE)),
          BitvectorValue.wrapping(bits.width(), bits.unsigned().flipBit(bits.width() - 1)));
    } else if (value instanceof StringValue string) {
      return List.of(StringValue.ofCodePoints(Ints.concat(string.codePoints(), new int[] {'a'})));
    } else if (value instanceof FloatingPointValue number) {
      return List.of(
          FloatingPointValue.nan(number.sort()), FloatingPointValue.zero(number.sort(), true));
    }
    return List.of();
  }
}
