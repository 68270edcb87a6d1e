package org.concordsmt.core.solving.lowering;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.concordsmt.api.Op;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;

/** Writes out the n-ary forms that SMT-LIB defines as abbreviations. */
final class Arity {
  private Arity() {}

  static boolean isAbbreviation(Term term) {
    return term.arity() > 2
        && switch (term.op().associativity()) {
          case LEFT, RIGHT, CHAINABLE -> true;
          default -> false;
        };
  }

  static Term toBinary(Term term) {
    Op op = term.op();
    List<Term> operands = term.operands();
    return switch (op.associativity()) {
      case RIGHT ->
          Lists.reverse(operands).stream()
              .reduce((right, left) -> Terms.apply(op, left, right))
              .orElseThrow();
      case CHAINABLE ->
          Terms.apply(
              Op.AND,
              IntStream.range(1, operands.size())
                  .mapToObj(i -> Terms.apply(op, operands.get(i - 1), operands.get(i)))
                  .toList());
      default ->
          operands.stream().reduce((left, right) -> Terms.apply(op, left, right)).orElseThrow();
    };
  }

  /** Returns {@code distinct} as a conjunction of negated equations. */
  static Term pairwise(List<Term> operands) {
    List<Term> pairs = new ArrayList<>();
    for (int i = 0; i < operands.size(); i++) {
      for (int j = i + 1; j < operands.size(); j++) {
        pairs.add(Terms.not(Terms.equal(operands.get(i), operands.get(j))));
      }
    }
    return Terms.apply(Op.AND, pairs);
  }
}
