package org.concordsmt.core.proof.kernel;

import static org.concordsmt.core.proof.kernel.Clauses.FALSE;
import static org.concordsmt.core.proof.kernel.Words.concat;
import static org.concordsmt.core.proof.kernel.Words.constant;
import static org.concordsmt.core.proof.kernel.Words.resize;
import static org.concordsmt.core.proof.kernel.Words.slice;
import static org.concordsmt.core.proof.kernel.Words.top;
import static org.concordsmt.core.proof.kernel.Words.zero;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.List;
import org.concordsmt.api.FloatingPointValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.RoundingMode;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.proof.kernel.FloatArithmetic.Parts;
import org.jspecify.annotations.Nullable;

/**
 * The circuit of each operator on floats. A float is its bits in IEEE 754, with one pattern for
 * NaN, so equal floats have equal bits. A result that SMT-LIB leaves open gets fresh bits.
 */
final class FloatRules {
  private static final int WIDEST_EXPONENT_OF_A_REMAINDER = 16;

  private final Words words;
  private final Gates gates;
  private final Term term;
  private final List<int[]> operands;
  private final FloatArithmetic arithmetic;

  /** Prepares for one application, given the bits of its operands. */
  FloatRules(Words words, Term term, List<int[]> operands) {
    this.words = words;
    this.gates = words.gates;
    this.term = term;
    this.operands = operands;
    int width = 0;
    for (Term part : Lists.asList(term, term.operands().toArray(new Term[0]))) {
      Sort<?> sort = part.sort();
      if (sort.kind() == SortKind.FLOATING_POINT || sort.kind() == SortKind.BITVECTOR) {
        width = Math.max(width, Integer.SIZE - Integer.numberOfLeadingZeros(sort.width()) + 1);
        width = Math.max(width, sort.kind() == SortKind.BITVECTOR ? 0 : sort.exponentWidth());
      }
    }
    boolean rounds = term.child(0).sort().equals(Sort.ROUNDING_MODE);
    this.arithmetic =
        new FloatArithmetic(words, rounds ? operands.get(0) : zero(Encoder.MODE_WIDTH), width + 4);
  }

  /** Returns the float that some bits encode. */
  static int[] canonical(Words words, int[] bits, Sort<?> format) {
    int fractionWidth = format.significandWidth() - 1;
    int nan =
        words.gates.and(
            words.gates.or(slice(bits, 0, fractionWidth)),
            words.gates.and(slice(bits, fractionWidth, bits.length - 1)));
    return words.ite(nan, constant(bits.length, FloatingPointValue.nan(format).bits()), bits);
  }

  private Parts parts(int position) {
    return arithmetic.unpack(operands.get(position), term.child(position).sort());
  }

  int @Nullable [] blast() {
    int[] last = Iterables.getLast(operands);
    int[] magnitude = slice(last, 0, Math.max(0, last.length - 1));
    return switch (term.op()) {
      case FP_FROM_REAL, FP_TO_REAL -> null;
      case FP_FROM_PARTS ->
          canonical(words, concat(concat(last, operands.get(1)), operands.get(0)), term.sort());
      case FP_FROM_BITS -> canonical(words, last, term.sort());
      case FP_ABS -> concat(magnitude, FALSE);
      case FP_NEG -> concat(magnitude, gates.and(-top(last), -parts(0).nan()));
      case FP_MIN -> extreme(less(0, 1));
      case FP_MAX -> extreme(less(1, 0));
      case FP_TO_UBV, FP_TO_SBV -> toBitvector(arithmetic.integer(parts(1)), term.index(0));
      case FP_TO_BITS -> {
        int[] any = words.fresh(last.length);
        yield words.ite(
            gates.and(
                parts(0).nan(), words.equal(canonical(words, any, term.child(0).sort()), last)),
            any,
            last);
      }
      case FP_REM ->
          term.sort().exponentWidth() > WIDEST_EXPONENT_OF_A_REMAINDER
              ? null
              : arithmetic.round(exact(), term.sort());
      default ->
          term.sort().equals(Sort.BOOLEAN)
              ? new int[] {test()}
              : arithmetic.round(exact(), term.sort());
    };
  }

  private Parts exact() {
    return switch (term.op()) {
      case FP_ADD -> arithmetic.add(parts(1), parts(2));
      case FP_SUB -> arithmetic.add(parts(1), parts(2).withSign(-parts(2).sign()));
      case FP_MUL -> arithmetic.multiply(parts(1), parts(2));
      case FP_DIV -> arithmetic.divide(parts(1), parts(2));
      case FP_FMA -> arithmetic.multiplyAdd(parts(1), parts(2), parts(3));
      case FP_SQRT -> arithmetic.squareRoot(parts(1));
      case FP_REM ->
          arithmetic.remainder(
              parts(0),
              parts(1),
              (1 << term.sort().exponentWidth()) + term.sort().significandWidth());
      case FP_ROUND_TO_INTEGRAL -> arithmetic.integer(parts(1));
      case FP_FROM_FP -> parts(1);
      case FP_FROM_UBV -> arithmetic.ofInteger(FALSE, operands.get(1));
      case FP_FROM_SBV -> arithmetic.ofInteger(top(operands.get(1)), words.abs(operands.get(1)));
      default -> throw new IllegalArgumentException(term.op() + " gives no float");
    };
  }

  private int test() {
    Parts a = parts(0);
    int hidden = top(a.significand());
    return switch (term.op()) {
      case FP_IS_NAN -> a.nan();
      case FP_IS_INFINITE -> a.infinite();
      case FP_IS_ZERO -> arithmetic.isZero(a);
      case FP_IS_SUBNORMAL -> gates.and(-hidden, -arithmetic.isZero(a));
      case FP_IS_NORMAL -> gates.and(hidden, -a.nan(), -a.infinite());
      case FP_IS_NEGATIVE -> a.sign();
      case FP_IS_POSITIVE -> gates.and(-a.sign(), -a.nan());
      case FP_EQ ->
          gates.or(areZeros(), gates.and(-a.nan(), words.equal(operands.get(0), operands.get(1))));
      case FP_LT -> less(0, 1);
      case FP_GT -> less(1, 0);
      case FP_LE -> gates.and(areNumbers(), -less(1, 0));
      case FP_GE -> gates.and(areNumbers(), -less(0, 1));
      default -> throw new IllegalArgumentException(term.op() + " is no test");
    };
  }

  private int areZeros() {
    return gates.and(arithmetic.isZero(parts(0)), arithmetic.isZero(parts(1)));
  }

  private int areNumbers() {
    return gates.and(-parts(0).nan(), -parts(1).nan());
  }

  private int less(int first, int second) {
    int[] a = operands.get(first);
    int[] b = operands.get(second);
    // Read without a sign, the bits of two negative numbers have the opposite order.
    return gates.and(
        areNumbers(),
        -areZeros(),
        gates.ite(gates.or(top(a), top(b)), words.less(b, a), words.less(a, b)));
  }

  private int[] extreme(int firstWins) {
    return words.ite(
        gates.or(firstWins, parts(1).nan(), gates.and(areZeros(), gates.fresh())),
        operands.get(0),
        operands.get(1));
  }

  private int[] toBitvector(Parts integer, int width) {
    int[] exponent = integer.exponent();
    int[] wide =
        words.negateIf(
            integer.sign(),
            words.shiftLeft(
                resize(integer.significand(), integer.significand().length + width + 1), exponent));
    int exceeds =
        term.op() == Op.FP_TO_UBV
            ? gates.or(slice(wide, width, wide.length))
            : new BitvectorRules(words).exceedsSigned(wide, width);
    int open =
        gates.or(
            integer.nan(),
            integer.infinite(),
            exceeds,
            words.less(constant(exponent.length, width), exponent));
    return words.ite(open, words.fresh(width), resize(wide, width));
  }

  /** Returns the conversion of a constant real as a choice among its five roundings, or null. */
  static @Nullable Term definition(Term term) {
    if (term.op() != Op.FP_FROM_REAL
        || term.child(0).op() == Op.LITERAL
        || term.child(1).symbolMask() != 0) {
      return null;
    }
    Term choice = null;
    for (RoundingMode mode : RoundingMode.values()) {
      Term rounded = Terms.withChildren(term, List.of(Terms.literal(mode), term.child(1)));
      choice =
          choice == null
              ? rounded
              : Terms.ite(Terms.equal(term.child(0), Terms.literal(mode)), rounded, choice);
    }
    return choice;
  }
}
