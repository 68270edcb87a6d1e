package org.concordsmt.core.solving.lowering;

import static org.concordsmt.core.formula.term.Terms.apply;
import static org.concordsmt.core.formula.term.Terms.equal;
import static org.concordsmt.core.formula.term.Terms.not;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.Op;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.jspecify.annotations.Nullable;

/** Bit-vector operators in terms of those that SMT-LIB 2.6 has. */
final class BitvectorRules {
  private BitvectorRules() {}

  static @Nullable Term rewrite(Term term) {
    Term a = term.child(0);
    Term b = term.child(term.arity() - 1);
    int width = a.sort().width();
    return switch (term.op()) {
      case BV_SHL -> shiftLeft(a, b);
      case BV_ROL -> rotate(a, b, Op.BV_SHL, Op.BV_LSHR);
      case BV_ROR -> rotate(a, b, Op.BV_LSHR, Op.BV_SHL);
      case BV_ROTATE_LEFT -> apply(Op.BV_ROL, a, like(a, term.index(0) % width));
      case BV_ROTATE_RIGHT -> apply(Op.BV_ROR, a, like(a, term.index(0) % width));
      case BV_REPEAT -> apply(Op.BV_CONCAT, Collections.nCopies(term.index(0), a));
      case BV_NAND -> apply(Op.BV_NOT, apply(Op.BV_AND, a, b));
      case BV_NOR -> apply(Op.BV_NOT, apply(Op.BV_OR, a, b));
      case BV_XNOR -> apply(Op.BV_NOT, apply(Op.BV_XOR, a, b));
      case BV_COMP -> toBit(equal(a, b));
      case BV_REDAND -> toBit(equal(a, like(a, -1)));
      case BV_REDOR -> toBit(not(equal(a, like(a, 0))));
      case BV_REDXOR ->
          apply(Op.BV_XOR, IntStream.range(0, width).mapToObj(i -> extract(a, i, i)).toList());
      case BV_NEGO -> isSignedMinimum(a);
      case BV_UADDO -> overflows(Op.BV_ADD, Op.BV_ZERO_EXTEND, 1, a, b);
      case BV_SADDO -> overflows(Op.BV_ADD, Op.BV_SIGN_EXTEND, 1, a, b);
      case BV_USUBO -> apply(Op.BV_ULT, a, b);
      case BV_SSUBO -> overflows(Op.BV_SUB, Op.BV_SIGN_EXTEND, 1, a, b);
      case BV_UMULO -> overflows(Op.BV_MUL, Op.BV_ZERO_EXTEND, width, a, b);
      case BV_SMULO -> overflows(Op.BV_MUL, Op.BV_SIGN_EXTEND, width, a, b);
      case BV_SDIVO -> apply(Op.AND, isSignedMinimum(a), equal(b, like(b, -1)));
      default -> null;
    };
  }

  static Term extract(Term vector, int high, int low) {
    return Terms.indexed(Op.BV_EXTRACT, List.of(high, low), vector);
  }

  static Term isSet(Term vector, int bit) {
    return equal(extract(vector, bit, bit), Terms.bitvector(1, 1));
  }

  static Term toBit(Term condition) {
    return Terms.ite(condition, Terms.bitvector(1, 1), Terms.bitvector(1, 0));
  }

  private static Term like(Term vector, long value) {
    return Terms.bitvector(vector.sort().width(), value);
  }

  /** A barrel shifter: each bit of the amount chooses a shift by a constant. */
  private static Term shiftLeft(Term vector, Term amount) {
    int width = vector.sort().width();
    if (amount.op() == Op.LITERAL) {
      return shiftLeft(
          vector,
          ((BitvectorValue) amount.literal()).unsigned().min(BigInteger.valueOf(width)).intValue());
    }
    Term shifted = vector;
    for (int bit = 0; 1 << bit < width; bit++) {
      shifted = Terms.ite(isSet(amount, bit), shiftLeft(shifted, 1 << bit), shifted);
    }
    return Terms.ite(apply(Op.BV_ULT, amount, like(vector, width)), shifted, like(vector, 0));
  }

  private static Term shiftLeft(Term vector, int amount) {
    int kept = vector.sort().width() - amount;
    if (amount == 0 || kept == 0) {
      return amount == 0 ? vector : like(vector, 0);
    }
    return apply(Op.BV_CONCAT, extract(vector, kept - 1, 0), Terms.bitvector(amount, 0));
  }

  private static Term rotate(Term vector, Term amount, Op towards, Op back) {
    // Any width w is below two to the w, so it fits.
    Term width = like(vector, vector.sort().width());
    Term shift = apply(Op.BV_UREM, amount, width);
    return apply(
        Op.BV_OR,
        apply(towards, vector, shift),
        apply(back, vector, apply(Op.BV_SUB, width, shift)));
  }

  private static Term isSignedMinimum(Term vector) {
    int width = vector.sort().width();
    return equal(vector, Terms.bitvector(width, BigInteger.ONE.shiftLeft(width - 1)));
  }

  /** The exact result differs from the extension of its own low bits. */
  private static Term overflows(Op operation, Op extension, int extraBits, Term a, Term b) {
    List<Integer> by = List.of(extraBits);
    Term exact = apply(operation, Terms.indexed(extension, by, a), Terms.indexed(extension, by, b));
    return not(equal(exact, Terms.indexed(extension, by, extract(exact, a.sort().width() - 1, 0))));
  }
}
