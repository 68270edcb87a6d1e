package org.concordsmt.core.solving.reuse;

import java.util.List;
import org.concordsmt.api.AlgebraicValue;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Theory;
import org.concordsmt.core.formula.logic.Features;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Walks;
import org.concordsmt.core.solving.check.CheapNodes;

/** Tells formulas that the values of their symbols decide, in time linear in their nodes. */
final class Evaluable {
  private static final int WIDEST_BITVECTOR = 1024;

  private Evaluable() {}

  static boolean all(List<Term> formulas) {
    return Walks.find(formulas, node -> !CheapNodes.isCheap(node) && !isEvaluable(node)).isEmpty();
  }

  private static boolean isEvaluable(Term node) {
    return switch (node.op()) {
      case LITERAL -> !(node.literal() instanceof AlgebraicValue) && isEvaluable(node.sort());
      case VARIABLE, APPLY, SELECT, STORE, CONST_ARRAY -> isEvaluable(node.sort());
      case INT_DIV, MOD, REAL_DIV -> node.arity() == 2 && Features.isNonZeroLiteral(node.child(1));
      case TO_INT, IS_INT -> true;
      default ->
          (node.op().theory() == Theory.BITVECTORS || node.op().theory() == Theory.FLOATING_POINT)
              && !node.op().hasUnspecifiedResults()
              && isEvaluable(node.sort());
    };
  }

  private static boolean isEvaluable(Sort<?> sort) {
    return switch (sort.kind()) {
      case BOOLEAN, INTEGER, REAL, ROUNDING_MODE -> true;
      case BITVECTOR -> sort.width() <= WIDEST_BITVECTOR;
      case FLOATING_POINT -> sort.exponentWidth() <= Sort.FLOAT64.exponentWidth();
      case ARRAY, FUNCTION -> sort.arguments().stream().allMatch(Evaluable::isEvaluable);
      default -> false;
    };
  }
}
