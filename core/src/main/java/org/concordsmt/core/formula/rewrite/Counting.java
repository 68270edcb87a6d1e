package org.concordsmt.core.formula.rewrite;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.concordsmt.core.formula.term.Term;

/** Encodes a pseudo-Boolean constraint by a network of adders, of linear size. */
final class Counting {
  private final Gates gates;

  /** The literals that still have to be added, by their binary place. */
  private final List<Deque<Integer>> columns = new ArrayList<>();

  private Counting(Gates gates) {
    this.gates = gates;
  }

  /** Returns the literal of a constraint, given those of its operands. */
  static int encode(Term constraint, int[] operands, Gates gates) {
    Counting counting = new Counting(gates);
    boolean weighted = constraint.indices().size() > 1;
    long bound = constraint.index(0);
    for (int i = 0; i < operands.length; i++) {
      long weight = weighted ? constraint.index(i + 1) : 1;
      // For a negative weight, w * x is w + |w| * (not x).
      bound -= Math.min(weight, 0);
      counting.add(weight < 0 ? -operands[i] : operands[i], Math.abs(weight));
    }
    List<Integer> sum = counting.sum();
    return switch (constraint.op()) {
      case AT_LEAST, PB_GE -> counting.atLeast(sum, bound);
      case AT_MOST, PB_LE -> -counting.atLeast(sum, bound + 1);
      default -> gates.and(counting.atLeast(sum, bound), -counting.atLeast(sum, bound + 1));
    };
  }

  private void add(int literal, long weight) {
    for (long rest = weight; rest != 0; rest &= rest - 1) {
      column(Long.numberOfTrailingZeros(rest)).add(literal);
    }
  }

  private Deque<Integer> column(int place) {
    while (columns.size() <= place) {
      columns.add(new ArrayDeque<>());
    }
    return columns.get(place);
  }

  /** Returns the bits of the sum, the least significant first. */
  private List<Integer> sum() {
    List<Integer> bits = new ArrayList<>();
    for (int place = 0; place < columns.size(); place++) {
      Deque<Integer> column = columns.get(place);
      while (column.size() > 1) {
        int first = column.remove();
        int differ = gates.xor(first, column.remove());
        int third = next(column);
        column.add(gates.xor(differ, third));
        column(place + 1).add(gates.choice(differ, third, first));
      }
      bits.add(next(column));
    }
    return bits;
  }

  private int next(Deque<Integer> column) {
    return column.isEmpty() ? gates.constant(false) : column.remove();
  }

  private int atLeast(List<Integer> sum, long bound) {
    if (bound <= 0 || Long.SIZE - Long.numberOfLeadingZeros(bound) > sum.size()) {
      return gates.constant(bound <= 0);
    }
    int holds = gates.constant(true);
    long rest = bound;
    for (int bit : sum) {
      holds = rest % 2 == 1 ? gates.and(bit, holds) : gates.or(bit, holds);
      rest /= 2;
    }
    return holds;
  }
}
