package org.concordsmt.core.formula.rewrite;

import java.util.ArrayList;
import java.util.List;
import org.concordsmt.api.Op;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;

/**
 * Counts true formulas with conjunctions and disjunctions alone, in a balanced tree of counts. Only
 * the thresholds that are asked for are built, and they share their nodes.
 */
public final class Totalizer {
  private final int size;
  private final List<Totalizer> halves;

  /** The formula at position k says that at least k are true. */
  private final List<Term> thresholds = new ArrayList<>(List.of(Terms.TRUE));

  /** Takes at least one formula. */
  public Totalizer(List<Term> counted) {
    size = counted.size();
    if (size == 1) {
      halves = List.of();
      thresholds.add(counted.get(0));
    } else {
      halves =
          List.of(
              new Totalizer(counted.subList(0, size / 2)),
              new Totalizer(counted.subList(size / 2, size)));
    }
  }

  /** Returns a formula that holds exactly if at least so many are true. */
  public Term atLeast(int count) {
    if (count <= 0 || count > size) {
      return Terms.bool(count <= 0);
    }
    while (thresholds.size() <= count) {
      int total = thresholds.size();
      Totalizer left = halves.get(0);
      Totalizer right = halves.get(1);
      List<Term> ways = new ArrayList<>();
      for (int i = Math.max(0, total - right.size); i <= Math.min(total, left.size); i++) {
        ways.add(
            i == 0
                ? right.atLeast(total)
                : i == total
                    ? left.atLeast(total)
                    : Terms.apply(Op.AND, left.atLeast(i), right.atLeast(total - i)));
      }
      thresholds.add(Terms.apply(Op.OR, ways));
    }
    return thresholds.get(count);
  }
}
