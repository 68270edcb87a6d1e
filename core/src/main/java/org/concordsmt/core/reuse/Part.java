package org.concordsmt.core.reuse;

import java.util.ArrayList;
import java.util.List;
import org.concordsmt.api.AlgebraicValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Theory;
import org.concordsmt.core.check.CheapNodes;
import org.concordsmt.core.logic.Features;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.Walks;

/**
 * Formulas that depend on no other formula of their query.
 *
 * @param symbols their free symbols
 * @param evaluable whether values for the symbols alone decide them, in time linear in their nodes
 * @param cheap whether all their nodes are {@link CheapNodes#isCheap cheap}
 */
record Part(List<Term> formulas, List<Term> symbols, int nodes, boolean evaluable, boolean cheap) {
  private static final int WIDEST_BITVECTOR = 1024;

  static Part of(List<Term> formulas) {
    List<Term> nodes = Walks.postOrder(formulas);
    List<Term> symbols = new ArrayList<>();
    boolean evaluable = true;
    boolean cheap = true;
    for (Term node : nodes) {
      if (node.op() == Op.VARIABLE) {
        symbols.add(node);
      }
      if (!CheapNodes.isCheap(node)) {
        cheap = false;
        evaluable = evaluable && isEvaluable(node);
      }
    }
    return new Part(formulas, symbols, nodes.size(), evaluable, cheap);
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
      case ARRAY, FUNCTION -> sort.arguments().stream().allMatch(Part::isEvaluable);
      default -> false;
    };
  }
}
