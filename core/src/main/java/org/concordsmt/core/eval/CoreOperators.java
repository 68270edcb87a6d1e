package org.concordsmt.core.eval;

import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Value;

/** Leaves, connectives, equality and pseudo-Boolean constraints. */
final class CoreOperators {
  private CoreOperators() {}

  static Value apply(Use use) {
    Machine machine = use.machine();
    return switch (use.op()) {
      case LITERAL -> machine.reals.normalize(use.term().literal());
      case VARIABLE -> machine.reals.normalize(machine.symbol(use.term()));
      case BOUND_VARIABLE -> use.scope().valueOf(use.term());
      case NOT -> Truth.not(use.get(0));
      // The machine stops at an operand that decides a connective, or at a condition that is known.
      case AND, OR, IMPLIES ->
          use.operands().contains(Unknown.VALUE)
              ? Unknown.VALUE
              : BooleanValue.of(use.op() == Op.AND);
      case ITE ->
          Truth.isTrue(machine.equality.test(use.get(1), use.get(2))) ? use.get(1) : Unknown.VALUE;
      case XOR -> BooleanValue.of(use.truth(0) != use.truth(1));
      case EQUAL -> machine.equality.test(use.get(0), use.get(1));
      case DISTINCT -> machine.equality.distinct(use.operands());
      default -> throw use.missingCase();
    };
  }

  static Value count(Use use) {
    boolean weighted = use.term().indices().size() > 1;
    long sum = 0;
    for (int i = 0; i < use.operands().size(); i++) {
      sum += !use.truth(i) ? 0 : weighted ? use.index(i + 1) : 1;
    }
    return BooleanValue.of(
        switch (use.op()) {
          case AT_MOST, PB_LE -> sum <= use.index(0);
          case AT_LEAST, PB_GE -> sum >= use.index(0);
          case PB_EQ -> sum == use.index(0);
          default -> throw use.missingCase();
        });
  }
}
