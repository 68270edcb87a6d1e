package org.concordsmt.core.solving.lowering;

import static org.concordsmt.core.formula.term.Terms.apply;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.List;
import org.concordsmt.api.Op;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;

/** Arithmetic in a prime field, on bit-vectors that hold least residues. */
final class FieldRules {
  private FieldRules() {}

  static Term rewrite(Term term, List<Term> residues) {
    BigInteger prime = term.sort().modulus();
    Term first = residues.get(0);
    return switch (term.op()) {
      case FF_NEG -> {
        Term zero = Terms.bitvector(first.sort().width(), 0);
        yield Terms.ite(
            Terms.equal(first, zero),
            zero,
            apply(Op.BV_SUB, Terms.bitvector(first.sort().width(), prime), first));
      }
      case FF_ADD -> residues.stream().reduce((a, b) -> sum(prime, a, b)).orElseThrow();
      case FF_MUL -> residues.stream().reduce((a, b) -> product(prime, a, b)).orElseThrow();
      case FF_BIT_SUM ->
          Lists.reverse(residues).stream()
              .reduce((higher, digit) -> sum(prime, sum(prime, higher, higher), digit))
              .orElseThrow();
      default -> throw new AssertionError(term.op());
    };
  }

  private static Term sum(BigInteger prime, Term a, Term b) {
    int width = a.sort().width();
    Term exact = apply(Op.BV_ADD, widen(a, 1), widen(b, 1));
    Term modulus = Terms.bitvector(width + 1, prime);
    return BitvectorRules.extract(
        Terms.ite(apply(Op.BV_ULT, exact, modulus), exact, apply(Op.BV_SUB, exact, modulus)),
        width - 1,
        0);
  }

  private static Term product(BigInteger prime, Term a, Term b) {
    int width = a.sort().width();
    Term exact = apply(Op.BV_MUL, widen(a, width), widen(b, width));
    return BitvectorRules.extract(
        apply(Op.BV_UREM, exact, Terms.bitvector(2 * width, prime)), width - 1, 0);
  }

  private static Term widen(Term vector, int bits) {
    return Terms.indexed(Op.BV_ZERO_EXTEND, List.of(bits), vector);
  }
}
