package org.concordsmt.core.manager;

import java.util.List;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.BooleanFormulaVisitor;
import org.concordsmt.api.FormulaVisitor;
import org.concordsmt.api.Op;
import org.concordsmt.core.formula.rewrite.Connectives;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;

/** Calls the method of a visitor that fits a node. */
final class Visits {
  private Visits() {}

  static <R> R visit(Term term, FormulaVisitor<R> visitor) {
    Op op = term.op();
    if (op.isBinder()) {
      Term body =
          op == Op.RECURSIVE_FUNCTION ? term.child(term.index(0) + term.index(1)) : term.body();
      return visitor.visitBinder(term, op, List.copyOf(term.boundVariables()), body);
    }
    return switch (op) {
      case LITERAL -> visitor.visitLiteral(term, term.literal());
      case VARIABLE -> visitor.visitFreeVariable(term, term.symbolName());
      case BOUND_VARIABLE -> visitor.visitBoundVariable(term, term.symbolName());
      default -> visitor.visitApplication(term, op, term.children());
    };
  }

  static <R> R visitBoolean(BooleanFormula formula, BooleanFormulaVisitor<R> visitor) {
    Term term = Term.of(formula);
    if (Connectives.isQuantifier(term)) {
      return visitor.visitQuantifier(
          formula, term.op(), List.copyOf(term.boundVariables()), (BooleanFormula) term.body());
    }
    if (term.op() != Op.LITERAL && !Connectives.isConnective(term)) {
      return visitor.visitAtom(formula);
    }
    Term shape = Connectives.unchained(term);
    List<BooleanFormula> operands = booleans(shape.operands());
    return switch (shape.op()) {
      case NOT -> visitor.visitNot(formula, operands.get(0));
      case AND -> visitor.visitAnd(formula, operands);
      case OR -> visitor.visitOr(formula, operands);
      case XOR -> visitor.visitXor(formula, operands.get(0), operands.get(1));
      case IMPLIES -> visitor.visitImplication(formula, operands.get(0), operands.get(1));
      case EQUAL -> visitor.visitEquivalence(formula, operands.get(0), operands.get(1));
      case ITE ->
          visitor.visitIfThenElse(formula, operands.get(0), operands.get(1), operands.get(2));
      default -> visitor.visitConstant(formula, shape == Terms.TRUE);
    };
  }

  static List<BooleanFormula> booleans(List<Term> terms) {
    return terms.stream().map(BooleanFormula.class::cast).toList();
  }
}
