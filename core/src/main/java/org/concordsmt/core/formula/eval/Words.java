package org.concordsmt.core.formula.eval;

import java.util.EnumSet;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.term.Term;

/** The everyday bit-vector operators on at most 64 bits, in a {@code long} each. */
final class Words {
  private static final EnumSet<Op> SUPPORTED =
      EnumSet.of(
          Op.BV_CONCAT,
          Op.BV_EXTRACT,
          Op.BV_ZERO_EXTEND,
          Op.BV_SIGN_EXTEND,
          Op.BV_NOT,
          Op.BV_NEG,
          Op.BV_AND,
          Op.BV_OR,
          Op.BV_XOR,
          Op.BV_ADD,
          Op.BV_SUB,
          Op.BV_MUL,
          Op.BV_UDIV,
          Op.BV_UREM,
          Op.BV_SDIV,
          Op.BV_SREM,
          Op.BV_SHL,
          Op.BV_LSHR,
          Op.BV_ASHR,
          Op.BV_COMP,
          Op.BV_ULT,
          Op.BV_ULE,
          Op.BV_UGT,
          Op.BV_UGE,
          Op.BV_SLT,
          Op.BV_SLE,
          Op.BV_SGT,
          Op.BV_SGE);

  private Words() {}

  static boolean supports(Op op) {
    return SUPPORTED.contains(op);
  }

  /** Returns the width of a bit-vector sort of at most 64 bits, 1 for Bool, and otherwise 0. */
  static int widthOf(Sort<?> sort) {
    if (sort.kind() == SortKind.BITVECTOR) {
      return sort.width() <= Long.SIZE ? sort.width() : 0;
    }
    return sort.kind() == SortKind.BOOLEAN ? 1 : 0;
  }

  static Value toValue(Sort<?> sort, long word) {
    return sort.kind() == SortKind.BOOLEAN
        ? BooleanValue.of(word != 0)
        : BitvectorValue.of(sort.width(), word);
  }

  /**
   * Applies a supported operator. Bits above the width of the result are arbitrary.
   *
   * @param width the width of the last operand
   * @param b ignored by an operator of one operand
   */
  static long apply(Term term, int width, long a, long b) {
    int spare = Long.SIZE - width;
    boolean shiftsAllOut = b < 0 || b >= width;
    return switch (term.op()) {
      case BV_CONCAT -> (a << width) | b;
      case BV_EXTRACT -> a >>> term.index(1);
      case BV_ZERO_EXTEND -> a;
      case BV_SIGN_EXTEND -> signed(a, spare);
      case BV_NOT -> ~a;
      case BV_NEG -> -a;
      case BV_AND -> a & b;
      case BV_OR -> a | b;
      case BV_XOR -> a ^ b;
      case BV_ADD -> a + b;
      case BV_SUB -> a - b;
      case BV_MUL -> a * b;
      case BV_UDIV -> b == 0 ? -1 : Long.divideUnsigned(a, b);
      case BV_UREM -> b == 0 ? a : Long.remainderUnsigned(a, b);
      case BV_SDIV -> b != 0 ? signed(a, spare) / signed(b, spare) : signed(a, spare) < 0 ? 1 : -1;
      case BV_SREM -> b == 0 ? a : signed(a, spare) % signed(b, spare);
      case BV_SHL -> shiftsAllOut ? 0 : a << b;
      case BV_LSHR -> shiftsAllOut ? 0 : a >>> b;
      case BV_ASHR -> signed(a, spare) >> (shiftsAllOut ? width - 1 : b);
      default -> compare(term.op(), a << spare, b << spare) ? 1 : 0;
    };
  }

  private static boolean compare(Op op, long a, long b) {
    return switch (op) {
      case BV_COMP -> a == b;
      case BV_ULT -> Long.compareUnsigned(a, b) < 0;
      case BV_ULE -> Long.compareUnsigned(a, b) <= 0;
      case BV_UGT -> Long.compareUnsigned(a, b) > 0;
      case BV_UGE -> Long.compareUnsigned(a, b) >= 0;
      case BV_SLT -> a < b;
      case BV_SLE -> a <= b;
      case BV_SGT -> a > b;
      case BV_SGE -> a >= b;
      default -> throw new IllegalArgumentException(op + " has no form on words");
    };
  }

  private static long signed(long word, int spare) {
    return (word << spare) >> spare;
  }
}
