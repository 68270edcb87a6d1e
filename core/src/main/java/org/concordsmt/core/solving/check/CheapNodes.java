package org.concordsmt.core.solving.check;

import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.formula.term.Term;

/** Tells cheap nodes from those that can make a small formula hard to solve or to evaluate. */
public final class CheapNodes {
  private static final int WIDEST_CHEAP_BITVECTOR = 256;

  private CheapNodes() {}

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
