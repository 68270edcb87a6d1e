package org.concordsmt.core.formula.eval;

import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Value;

/** Leaves, connectives, equality and pseudo-Boolean constraints. */
final class CoreOperators {
  private CoreOperators() {}

  static Value apply(Operation operation) {
    Evaluation evaluation = operation.evaluation();
    return switch (operation.op()) {
      case LITERAL -> evaluation.reals.normalize(operation.term().literal());
      case VARIABLE -> evaluation.reals.normalize(evaluation.symbol(operation.term()));
      case BOUND_VARIABLE -> operation.scope().valueOf(operation.term());
      case NOT -> Truth.not(operation.get(0));
      // The machine stops at an operand that decides a connective, or at a condition that is known.
      case AND, OR, IMPLIES ->
          operation.operands().contains(Unknown.VALUE)
              ? Unknown.VALUE
              : BooleanValue.of(operation.op() == Op.AND);
      case ITE ->
          Truth.isTrue(evaluation.equality.test(operation.get(1), operation.get(2)))
              ? operation.get(1)
              : Unknown.VALUE;
      case XOR -> BooleanValue.of(operation.truth(0) != operation.truth(1));
      case EQUAL -> evaluation.equality.test(operation.get(0), operation.get(1));
      case DISTINCT -> evaluation.equality.distinct(operation.operands());
      default -> throw operation.missingCase();
    };
  }

  static Value count(Operation operation) {
    boolean weighted = operation.term().indices().size() > 1;
    long sum = 0;
    for (int i = 0; i < operation.operands().size(); i++) {
      sum += !operation.truth(i) ? 0 : weighted ? operation.index(i + 1) : 1;
    }
    return BooleanValue.of(
        switch (operation.op()) {
          case AT_MOST, PB_LE -> sum <= operation.index(0);
          case AT_LEAST, PB_GE -> sum >= operation.index(0);
          case PB_EQ -> sum == operation.index(0);
          default -> throw operation.missingCase();
        });
  }
}
