package org.concordsmt.core.solving.lowering;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.concordsmt.api.Op;
import org.concordsmt.core.formula.rewrite.Totalizer;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;

/**
 * Counts of Booleans as circuits in which a solver propagates every consequence. Weighted sums, and
 * counts that would need too large a circuit, become sums of wide enough bit-vectors, or of
 * integers.
 */
final class PseudoBooleanRules {
  /** The operands of a count times its bound, which is about the size of its circuit. */
  private static final long LARGEST_CIRCUIT = 50_000;

  private PseudoBooleanRules() {}

  static Term rewrite(Term term, boolean useBitvectors) {
    boolean weighted = term.op() != Op.AT_MOST && term.op() != Op.AT_LEAST;
    List<Integer> weights =
        weighted
            ? term.indices().subList(1, term.arity() + 1)
            : Collections.nCopies(term.arity(), 1);
    int bound = term.index(0);
    if (weights.stream().allMatch(weight -> weight == 1)
        && term.arity() * (Math.min(bound, term.arity() - (long) bound) + 1) <= LARGEST_CIRCUIT) {
      return count(term.op(), term.operands(), bound);
    }
    long reach =
        Math.abs((long) term.index(0))
            + weights.stream().mapToLong(weight -> Math.abs((long) weight)).sum();
    int width = BigInteger.valueOf(reach).bitLength() + 1;
    IntFunction<Term> number =
        value -> useBitvectors ? Terms.bitvector(width, value) : Terms.integer(value);
    List<Term> summands =
        IntStream.range(0, term.arity())
            .mapToObj(i -> Terms.ite(term.child(i), number.apply(weights.get(i)), number.apply(0)))
            .toList();
    Op comparison =
        switch (term.op()) {
          case AT_MOST, PB_LE -> useBitvectors ? Op.BV_SLE : Op.LE;
          case AT_LEAST, PB_GE -> useBitvectors ? Op.BV_SGE : Op.GE;
          default -> Op.EQUAL;
        };
    return Terms.apply(
        comparison, Terms.apply(useBitvectors ? Op.BV_ADD : Op.ADD, summands), number.apply(bound));
  }

  private static Term count(Op op, List<Term> operands, int bound) {
    if (bound < 0 || bound > operands.size()) {
      return Terms.bool(op != Op.PB_EQ && (bound < 0) == (op == Op.AT_LEAST || op == Op.PB_GE));
    }
    // A high bound on those that are true is a low one on those that are false.
    boolean low = bound <= operands.size() / 2;
    Totalizer counted = new Totalizer(low ? operands : Lists.transform(operands, Terms::not));
    IntFunction<Term> atLeast =
        count ->
            low ? counted.atLeast(count) : Terms.not(counted.atLeast(operands.size() - count + 1));
    return switch (op) {
      case AT_MOST, PB_LE -> Terms.not(atLeast.apply(bound + 1));
      case AT_LEAST, PB_GE -> atLeast.apply(bound);
      default -> Terms.apply(Op.AND, atLeast.apply(bound), Terms.not(atLeast.apply(bound + 1)));
    };
  }
}
