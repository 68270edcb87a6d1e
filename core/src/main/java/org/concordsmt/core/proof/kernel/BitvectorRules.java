package org.concordsmt.core.proof.kernel;

import static org.concordsmt.core.proof.kernel.Clauses.FALSE;
import static org.concordsmt.core.proof.kernel.Clauses.TRUE;
import static org.concordsmt.core.proof.kernel.Words.bitwise;
import static org.concordsmt.core.proof.kernel.Words.concat;
import static org.concordsmt.core.proof.kernel.Words.constant;
import static org.concordsmt.core.proof.kernel.Words.not;
import static org.concordsmt.core.proof.kernel.Words.resize;
import static org.concordsmt.core.proof.kernel.Words.signExtend;
import static org.concordsmt.core.proof.kernel.Words.slice;
import static org.concordsmt.core.proof.kernel.Words.top;
import static org.concordsmt.core.proof.kernel.Words.zero;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.concordsmt.api.Op;
import org.concordsmt.core.formula.term.Term;
import org.jspecify.annotations.Nullable;

/** The circuit of each operator on bit-vectors, and of the counts of Booleans. */
record BitvectorRules(Words words) {
  /** Returns the bits of an application to one or two operands; for one, both are the same. */
  int @Nullable [] blast(Term term, int[] a, int[] b) {
    Gates gates = words.gates;
    int width = a.length;
    return switch (term.op()) {
      case BV_CONCAT -> concat(b, a);
      case BV_EXTRACT -> slice(a, term.index(1), term.index(0) + 1);
      case BV_REPEAT -> Words.of(term.sort().width(), i -> a[i % width]);
      case BV_ZERO_EXTEND -> resize(a, term.sort().width());
      case BV_SIGN_EXTEND -> signExtend(a, term.sort().width());
      case BV_ROTATE_LEFT -> rotateRight(a, -(long) term.index(0));
      case BV_ROTATE_RIGHT -> rotateRight(a, term.index(0));
      case BV_ROL -> rotateRight(a, b, -1);
      case BV_ROR -> rotateRight(a, b, 1);
      case BV_NOT -> not(a);
      case BV_NEG -> words.negateIf(TRUE, a);
      case BV_AND -> bitwise(a, b, gates::and);
      case BV_OR -> bitwise(a, b, gates::or);
      case BV_XOR -> bitwise(a, b, gates::xor);
      case BV_NAND -> not(bitwise(a, b, gates::and));
      case BV_NOR -> not(bitwise(a, b, gates::or));
      case BV_XNOR -> not(bitwise(a, b, gates::xor));
      case BV_ADD -> words.add(a, b);
      case BV_SUB -> words.subtract(a, b);
      case BV_MUL -> words.multiply(a, b);
      case BV_UDIV -> words.divide(a, b).quotient();
      case BV_UREM -> words.divide(a, b).remainder();
      case BV_SDIV ->
          words.negateIf(
              gates.xor(top(a), top(b)), words.divide(words.abs(a), words.abs(b)).quotient());
      case BV_SREM -> signedRemainder(a, b);
      case BV_SMOD -> {
        int[] remainder = signedRemainder(a, b);
        yield words.ite(
            gates.and(gates.xor(top(a), top(b)), gates.or(remainder)),
            words.add(remainder, b),
            remainder);
      }
      case BV_SHL -> words.shiftLeft(a, b);
      case BV_LSHR -> words.shiftRight(a, b, FALSE);
      case BV_ASHR -> words.shiftRight(a, b, top(a));
      default -> {
        int bit = test(term.op(), a, b);
        yield bit == 0 ? null : new int[] {bit};
      }
    };
  }

  /** Returns the one bit of a result, or zero for another operator. */
  private int test(Op op, int[] a, int[] b) {
    Gates gates = words.gates;
    int width = a.length;
    int[] least = concat(zero(width - 1), TRUE);
    return switch (op) {
      case BV_COMP -> words.equal(a, b);
      case BV_REDAND -> gates.and(a);
      case BV_REDOR -> gates.or(a);
      case BV_REDXOR -> Arrays.stream(a).reduce(FALSE, gates::xor);
      case BV_ULT, BV_USUBO -> words.less(a, b);
      case BV_UGT -> words.less(b, a);
      case BV_ULE -> -words.less(b, a);
      case BV_UGE -> -words.less(a, b);
      case BV_SLT, LT -> words.signedLess(a, b);
      case BV_SGT, GT -> words.signedLess(b, a);
      case BV_SLE, LE -> -words.signedLess(b, a);
      case BV_SGE, GE -> -words.signedLess(a, b);
      case BV_NEGO -> words.equal(a, least);
      case BV_SDIVO -> gates.and(words.equal(a, least), gates.and(b));
      case BV_UADDO -> top(words.sum(a, b, FALSE));
      case BV_SADDO ->
          exceedsSigned(words.add(signExtend(a, width + 1), signExtend(b, width + 1)), width);
      case BV_SSUBO ->
          exceedsSigned(words.subtract(signExtend(a, width + 1), signExtend(b, width + 1)), width);
      case BV_UMULO ->
          gates.or(
              slice(words.multiply(resize(a, 2 * width), resize(b, 2 * width)), width, 2 * width));
      case BV_SMULO ->
          exceedsSigned(words.multiply(signExtend(a, 2 * width), signExtend(b, 2 * width)), width);
      default -> 0;
    };
  }

  int exceedsSigned(int[] number, int width) {
    return -words.equal(number, signExtend(resize(number, width), number.length));
  }

  private int[] signedRemainder(int[] a, int[] b) {
    return words.negateIf(top(a), words.divide(words.abs(a), words.abs(b)).remainder());
  }

  private static int[] rotateRight(int[] word, long distance) {
    return Words.of(word.length, i -> word[Math.floorMod(i + distance, word.length)]);
  }

  private int[] rotateRight(int[] word, int[] amount, int direction) {
    int[] result = word;
    long distance = direction;
    for (int bit : amount) {
      result = words.ite(bit, rotateRight(result, distance), result);
      distance = distance * 2 % word.length;
    }
    return result;
  }

  /**
   * Returns the truth of a constraint on how many Booleans hold, or on the sum of their weights.
   */
  int count(Term term, int[] operands) {
    boolean weighted = term.indices().size() > 1;
    long most =
        operands.length + term.indices().stream().mapToLong(index -> Math.abs((long) index)).sum();
    int width = Long.SIZE - Long.numberOfLeadingZeros(most) + 1;
    Deque<int[]> addends = new ArrayDeque<>();
    for (int i = 0; i < operands.length; i++) {
      addends.add(
          words.ite(operands[i], constant(width, weighted ? term.index(i + 1) : 1), zero(width)));
    }
    while (addends.size() > 1) {
      addends.add(words.add(addends.remove(), addends.remove()));
    }
    int[] bound = constant(width, term.index(0));
    return switch (term.op()) {
      case AT_MOST, PB_LE -> -words.signedLess(bound, addends.element());
      case AT_LEAST, PB_GE -> -words.signedLess(addends.element(), bound);
      default -> words.equal(addends.element(), bound);
    };
  }
}
