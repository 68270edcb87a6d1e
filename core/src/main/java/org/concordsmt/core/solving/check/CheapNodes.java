package org.concordsmt.core.solving.check;

import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Theory;
import org.concordsmt.core.formula.logic.Features;
import org.concordsmt.core.formula.term.Term;

/** Tells cheap nodes from those that can make a small formula hard to solve or to evaluate. */
public final class CheapNodes {
  private static final int WIDEST_CHEAP_BITVECTOR = 256;

  private CheapNodes() {}

  /**
   * Tells whether a node multiplies or divides: integers in any way, be it by a conversion, or
   * bit-vectors by other than a literal. A plain search for models can lose itself on those.
   */
  public static boolean isProduct(Term node) {
    return switch (node.op()) {
      case MUL ->
          node.sort().kind() == SortKind.INTEGER
              && node.operands().stream().noneMatch(CheapNodes::isSign);
      case INT_DIV, MOD, DIVISIBLE, TO_INT, IS_INT, POW -> true;
      case BV_MUL ->
          node.operands().stream().filter(factor -> factor.op() != Op.LITERAL).count() > 1;
      case BV_UDIV, BV_UREM, BV_SDIV, BV_SREM, BV_SMOD, BV_UMULO, BV_SMULO ->
          node.child(1).op() != Op.LITERAL;
      default -> node.op().theory() == Theory.INTEGER_BITS;
    };
  }

  private static boolean isSign(Term factor) {
    return Features.wholeNumber(factor).filter(number -> number.abs().bitLength() <= 1).isPresent();
  }

  /**
   * Tells whether a node is Boolean, linear arithmetic, or a bit-vector operator with a small
   * circuit.
   */
  public static boolean isCheap(Term node) {
    return switch (node.op()) {
      case LITERAL, VARIABLE ->
          switch (node.sort().kind()) {
            case BOOLEAN, INTEGER -> true;
            case REAL -> node.op() == Op.VARIABLE || node.literal() instanceof Rational;
            case BITVECTOR -> node.sort().width() <= WIDEST_CHEAP_BITVECTOR;
            default -> false;
          };
      case NEG, ADD, SUB, ABS, LT, LE, GT, GE, TO_REAL -> true;
      case MUL ->
          node.arity() == 2
              && (node.child(0).op() == Op.LITERAL || node.child(1).op() == Op.LITERAL);
      case BV_MUL, BV_UDIV, BV_UREM, BV_SDIV, BV_SREM, BV_SMOD, BV_UMULO, BV_SMULO, APPLY -> false;
      default ->
          switch (node.op().theory()) {
            case CORE -> true;
            case BITVECTORS ->
                node.sort().kind() != SortKind.BITVECTOR
                    || node.sort().width() <= WIDEST_CHEAP_BITVECTOR;
            default -> false;
          };
    };
  }
}
