package org.concordsmt.core.lowering;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.RoundingMode;
import org.concordsmt.api.Sort;
import org.concordsmt.core.eval.Evaluator;
import org.concordsmt.core.logic.Features;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.Terms;
import org.jspecify.annotations.Nullable;

/** Derived operators on floats, and floats from real constants on a solver without reals. */
final class FloatRules {
  private static final String BITS = "bits";

  /** That of quadruple precision; the constants for a wider exponent grow too long. */
  private static final int MAX_EXPONENT_WIDTH = 15;

  private FloatRules() {}

  static @Nullable Term rewrite(Term term) {
    return switch (term.op()) {
      // A function rather than a variable, so that every NaN gets the same bits.
      case FP_TO_BITS ->
          Terms.call(
              Helpers.function(BITS, List.of(term.child(0).sort()), term.sort()), term.operands());
      case FP_FROM_PARTS -> fromBits(term.sort(), Terms.apply(Op.BV_CONCAT, term.operands()));
      case FP_TO_REAL ->
          term.child(0).sort().exponentWidth() > MAX_EXPONENT_WIDTH ? null : toReal(term.child(0));
      case FP_MIN -> extreme(term, Op.FP_LT);
      case FP_MAX -> extreme(term, Op.FP_GT);
      case FP_FROM_REAL -> rounded(term);
      case FP_ROUND_TO_INTEGRAL -> Features.of(term) == null ? null : RoundingSteps.of(term);
      default -> null;
    };
  }

  /** Returns what defines this node, if it applies the helper for bits; otherwise null. */
  static @Nullable Term definition(Term term) {
    return Helpers.applies(term, BITS)
        ? Terms.equal(fromBits(term.child(1).sort(), term), term.child(1))
        : null;
  }

  /**
   * Adds up the significand, and scales it once for each bit of the exponent, so it stays linear.
   */
  private static Term toReal(Term number) {
    Sort<?> format = number.sort();
    int fractionBits = format.significandWidth() - 1;
    Term bits = Terms.apply(Op.FP_TO_BITS, number);
    Term normal = Terms.apply(Op.FP_IS_NORMAL, number);
    Term zero = Terms.literal(Rational.ZERO);
    List<Term> summands = new ArrayList<>(List.of(Terms.ite(normal, twoTo(fractionBits), zero)));
    for (int bit = 0; bit < fractionBits; bit++) {
      summands.add(Terms.ite(BitvectorRules.isSet(bits, bit), twoTo(bit), zero));
    }
    Term size = Terms.apply(Op.ADD, summands);
    for (int bit = 0; bit < format.exponentWidth(); bit++) {
      Term set = BitvectorRules.isSet(bits, fractionBits + bit);
      // A subnormal number is scaled as if its exponent were one.
      size =
          Terms.ite(
              bit == 0 ? Terms.apply(Op.OR, set, Terms.not(normal)) : set,
              Terms.apply(Op.MUL, twoTo(1 << bit), size),
              size);
    }
    size =
        Terms.apply(
            Op.REAL_DIV, size, twoTo((1 << (format.exponentWidth() - 1)) - 1 + fractionBits));
    return Terms.ite(
        Terms.apply(
            Op.OR, Terms.apply(Op.FP_IS_NAN, number), Terms.apply(Op.FP_IS_INFINITE, number)),
        Terms.call(Helpers.function("real", List.of(format), Sort.REAL), List.of(number)),
        Terms.ite(Terms.apply(Op.FP_IS_NEGATIVE, number), Terms.apply(Op.NEG, size), size));
  }

  /** Operands that compare equal differ only as opposite zeros, where a helper makes the choice. */
  private static Term extreme(Term term, Op beats) {
    Term a = term.child(0);
    Term b = term.child(1);
    Term choice =
        Terms.call(
            Helpers.function(term.op().smtName(), List.of(a.sort()), Sort.BOOLEAN), List.of(a));
    Term first =
        Terms.apply(
            Op.OR,
            Terms.apply(Op.FP_IS_NAN, b),
            Terms.apply(beats, a, b),
            Terms.apply(Op.AND, Terms.apply(Op.FP_EQ, a, b), choice));
    return Terms.ite(first, a, b);
  }

  private static Term twoTo(int power) {
    return Terms.literal(Rational.of(BigInteger.ONE.shiftLeft(power)));
  }

  private static Term fromBits(Sort<?> format, Term bits) {
    return Terms.indexed(
        Op.FP_FROM_BITS, List.of(format.exponentWidth(), format.significandWidth()), bits);
  }

  private static @Nullable Term rounded(Term term) {
    return byMode(
        term.child(0),
        mode ->
            Evaluator.ground(Terms.withChildren(term, List.of(mode, term.child(1))))
                .map(Terms::literal)
                .orElse(null));
  }

  /** Returns a choice among the results for each literal mode, or null if one of them is. */
  static @Nullable Term byMode(Term given, Function<Term, @Nullable Term> resultFor) {
    Term result = null;
    for (RoundingMode mode : RoundingMode.values()) {
      Term literal = Terms.literal(mode);
      if (given.op() == Op.LITERAL && given != literal) {
        continue;
      }
      Term number = resultFor.apply(literal);
      if (number == null) {
        return null;
      }
      result = result == null ? number : Terms.ite(Terms.equal(given, literal), number, result);
    }
    return result;
  }
}
