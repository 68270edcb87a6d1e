package org.concordsmt.core.solving.lowering;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.concordsmt.api.Op;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;

/** Weighted sums of Booleans as sums of bit-vectors that are wide enough, or of integers. */
final class PseudoBooleanRules {
  private PseudoBooleanRules() {}

  static Term rewrite(Term term, boolean useBitvectors) {
    boolean weighted = term.op() != Op.AT_MOST && term.op() != Op.AT_LEAST;
    List<Integer> weights =
        weighted
            ? term.indices().subList(1, term.arity() + 1)
            : Collections.nCopies(term.arity(), 1);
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
        comparison,
        Terms.apply(useBitvectors ? Op.BV_ADD : Op.ADD, summands),
        number.apply(term.index(0)));
  }
}
