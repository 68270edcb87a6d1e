package org.concordsmt.core.lowering;

import java.util.List;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.RoundingMode;
import org.concordsmt.api.Sort;
import org.concordsmt.core.eval.Evaluator;
import org.concordsmt.core.term.Term;
import org.concordsmt.core.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Writes {@code fp.roundToIntegral} in a tiny format as a staircase of comparisons. Conversions
 * would be shorter, but solvers crash on those in such formats.
 */
final class RoundingSteps {
  /** The next width has 131,072 steps. */
  private static final int MAX_EXPONENT_WIDTH = 4;

  private RoundingSteps() {}

  static @Nullable Term of(Term rounding) {
    Term number = rounding.child(1);
    if (number.sort().exponentWidth() > MAX_EXPONENT_WIDTH) {
      return null;
    }
    Term irregular =
        Terms.apply(
            Op.OR,
            Terms.apply(Op.FP_IS_NAN, number),
            Terms.apply(Op.FP_IS_INFINITE, number),
            Terms.apply(Op.FP_IS_ZERO, number));
    Term steps = FloatRules.byMode(rounding.child(0), mode -> staircase(mode, number));
    return steps == null ? null : Terms.ite(irregular, number, steps);
  }

  /**
   * Goes down in quarters. An even number of them is a point where the result may change, and an
   * odd one stands for all numbers between two such points.
   */
  private static Term staircase(Term mode, Term number) {
    Sort<?> format = number.sort();
    int top = (4 << (1 << (format.exponentWidth() - 1))) - 1;
    Term above = rounded(mode, top, format);
    Term stairs = above;
    for (int quarters = top - 1; quarters >= -top; quarters--) {
      Term step = rounded(mode, quarters, format);
      if (step != above) {
        Term reached =
            quarters % 2 == 0
                ? Terms.apply(
                    Op.FP_LE, number, real(RoundingMode.TOWARD_NEGATIVE, quarters, format))
                : Terms.apply(
                    Op.FP_LT, number, real(RoundingMode.TOWARD_POSITIVE, quarters + 1, format));
        stairs = Terms.ite(reached, step, stairs);
        above = step;
      }
    }
    return stairs;
  }

  private static Term rounded(Term mode, int quarters, Sort<?> format) {
    Term exact = real(RoundingMode.TOWARD_ZERO, quarters, Sort.FLOAT64);
    Term whole = Terms.apply(Op.FP_ROUND_TO_INTEGRAL, mode, exact);
    return convert(Op.FP_FROM_FP, RoundingMode.NEAREST_TIES_TO_EVEN, whole, format);
  }

  private static Term real(RoundingMode mode, int quarters, Sort<?> format) {
    Rational number = Rational.of(quarters, 4);
    return convert(Op.FP_FROM_REAL, mode, Terms.literal(number), format);
  }

  private static Term convert(Op op, RoundingMode mode, Term ground, Sort<?> format) {
    List<Integer> widths = List.of(format.exponentWidth(), format.significandWidth());
    return Terms.literal(
        Evaluator.ground(Terms.indexed(op, widths, Terms.literal(mode), ground)).orElseThrow());
  }
}
