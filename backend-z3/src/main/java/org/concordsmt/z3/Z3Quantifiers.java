package org.concordsmt.z3;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.primitives.Longs;
import com.microsoft.z3.Native;
import com.microsoft.z3.Z3Exception;
import java.util.Arrays;
import java.util.List;
import org.concordsmt.api.Formula;
import org.concordsmt.api.Op;

/** Builds quantifiers with their hints, and the orders that Z3 has in place of axioms. */
final class Z3Quantifiers {
  private static final long DEFAULT_WEIGHT = 1;

  private Z3Quantifiers() {}

  /** Returns the pattern, term or symbol of a hint, or 0 where it has none that Z3 can use. */
  static long hint(long z3, Formula hint, long[] terms) {
    if (!Arrays.stream(terms).allMatch(term -> Native.isApp(z3, term))) {
      return 0;
    }
    return switch (hint.op()) {
      case PATTERN -> Native.mkPattern(z3, terms.length, terms);
      case NO_PATTERN -> terms[0];
      case WEIGHT -> 0;
      default -> Native.mkStringSymbol(z3, hint.name().orElseThrow());
    };
  }

  /** Returns a quantifier, given its variables, its body and what {@link #hint} made. */
  static long quantifier(long z3, Formula node, long[] operands) {
    int count = node.indices().get(0);
    List<Formula> children = node.children();
    ListMultimap<Op, Long> hints = ArrayListMultimap.create();
    for (int i = count + 1; i < operands.length; i++) {
      Formula hint = children.get(i);
      if (hint.op() == Op.WEIGHT) {
        hints.put(Op.WEIGHT, (long) hint.indices().get(0));
      } else if (operands[i] != 0) {
        hints.put(hint.op(), operands[i]);
      }
    }
    long[] variables = Arrays.copyOf(operands, count);
    boolean universal = node.op() == Op.FORALL;
    try {
      return build(z3, universal, variables, operands[count], hints);
    } catch (Z3Exception invalidPattern) {
      // Z3's parser too drops the patterns that it cannot use, and keeps the others.
      hints.get(Op.PATTERN).removeIf(pattern -> !isUsable(z3, variables, pattern));
      return build(z3, universal, variables, operands[count], hints);
    }
  }

  private static boolean isUsable(long z3, long[] variables, long pattern) {
    try {
      build(z3, true, variables, Native.mkTrue(z3), ImmutableListMultimap.of(Op.PATTERN, pattern));
      return true;
    } catch (Z3Exception invalid) {
      return false;
    }
  }

  private static long build(
      long z3, boolean universal, long[] variables, long body, ListMultimap<Op, Long> hints) {
    long[] patterns = Longs.toArray(hints.get(Op.PATTERN));
    long[] excluded = patterns.length == 0 ? Longs.toArray(hints.get(Op.NO_PATTERN)) : new long[0];
    return Native.mkQuantifierConstEx(
        z3,
        universal,
        Iterables.getLast(hints.get(Op.WEIGHT), DEFAULT_WEIGHT).intValue(),
        Iterables.getLast(hints.get(Op.QID), 0L),
        Iterables.getLast(hints.get(Op.SKOLEM_ID), 0L),
        variables.length,
        variables,
        patterns.length,
        patterns,
        excluded.length,
        excluded,
        body);
  }

  /** Applies one of the special orders. */
  static long order(long z3, Formula node, int id, long[] operands) {
    long sort = Native.getSort(z3, operands[0]);
    long relation =
        switch (node.op()) {
          case PARTIAL_ORDER -> Native.mkPartialOrder(z3, sort, id);
          case LINEAR_ORDER -> Native.mkLinearOrder(z3, sort, id);
          case TREE_ORDER -> Native.mkTreeOrder(z3, sort, id);
          default -> Native.mkPiecewiseLinearOrder(z3, sort, id);
        };
    return Native.mkApp(z3, relation, operands.length, operands);
  }
}
