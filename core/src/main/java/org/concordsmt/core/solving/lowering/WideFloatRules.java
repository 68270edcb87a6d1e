package org.concordsmt.core.solving.lowering;

import java.util.List;
import org.concordsmt.api.Op;
import org.concordsmt.api.RoundingMode;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.spi.Triggers;
import org.jspecify.annotations.Nullable;

/**
 * Carries out operators on floats by way of a wider format. Solvers go wrong where widths are close
 * together, or an exponent is too short for what it must count. Two steps are safe with all of
 * them: widening both fields, which is exact, and rounding away two or more bits of the
 * significand.
 *
 * <p>A rule gives null for a node that already has the form to which it leads.
 */
final class WideFloatRules {
  private static final Term NEAREST = Terms.literal(RoundingMode.NEAREST_TIES_TO_EVEN);

  /** A guard bit and a sticky bit. */
  private static final int ROUNDING_BITS = 2;

  private WideFloatRules() {}

  static @Nullable Term fromFloat(Term term) {
    if (!Triggers.roundsWithoutSpareBits(term)) {
      return null;
    }
    Term number = term.child(1);
    Sort<?> wide =
        above(term.sort(), number.sort().exponentWidth(), number.sort().significandWidth());
    return convert(term.child(0), convert(NEAREST, number, wide), term.sort());
  }

  static @Nullable Term fromBitvector(Term term) {
    Term given = term.child(1);
    Op extension = term.op() == Op.FP_FROM_SBV ? Op.BV_SIGN_EXTEND : Op.BV_ZERO_EXTEND;
    Term number = given.sort().width() == 1 ? Terms.indexed(extension, List.of(1), given) : given;
    int significandWidth = number.sort().width() + 1;
    int exponentWidth = exponentWidthFor(significandWidth);
    if (number == given
        && term.sort().exponentWidth() >= exponentWidth
        && term.sort().significandWidth() >= significandWidth) {
      return null;
    }
    // Where only the exponent is too short, the number may be rounded at once, which costs less.
    List<Integer> longer = List.of(exponentWidth, term.sort().significandWidth());
    Term rounded = Terms.indexed(term.op(), longer, term.child(0), number);
    if (exponentWidth > term.sort().exponentWidth() && !Triggers.roundsWithoutSpareBits(rounded)) {
      return convert(term.child(0), rounded, term.sort());
    }
    Sort<?> wide = above(term.sort(), exponentWidth, significandWidth);
    return convert(
        term.child(0), Terms.indexed(term.op(), widths(wide), NEAREST, number), term.sort());
  }

  /** The whole number is exact in the narrow format, or else it overflows, as it should. */
  static @Nullable Term roundToIntegral(Term term) {
    if (!Triggers.isLopsided(term.sort())) {
      return null;
    }
    Sort<?> wide = balanced(term.sort(), term.sort().significandWidth() + ROUNDING_BITS);
    return convert(NEAREST, widened(term, wide), term.sort());
  }

  /** With twice the precision and two bits more, rounding twice comes to the same as once. */
  static @Nullable Term arithmetic(Term term) {
    if (!Triggers.isLopsided(term.sort())) {
      return null;
    }
    Sort<?> wide = balanced(term.sort(), 2 * term.sort().significandWidth() + ROUNDING_BITS);
    return convert(term.child(0), widened(term, wide), term.sort());
  }

  /** A remainder is exact, and no number of the narrow format is subnormal in the wide one. */
  static @Nullable Term remainder(Term term) {
    if (!Triggers.isLopsided(term.sort()) && !Triggers.mayBeSubnormal(term.child(1))) {
      return null;
    }
    Sort<?> wide = balanced(term.sort(), term.sort().significandWidth() + ROUNDING_BITS);
    return convert(NEAREST, widened(term, wide), term.sort());
  }

  /**
   * The product is exact in the wide format, but the sum is not. Of its two neighbours there, at
   * most one is a point where rounding to the narrow format changes, and the other rounds as the
   * sum does.
   */
  static Term fusedMultiplyAdd(Term term) {
    Sort<?> format = term.sort();
    Sort<?> wide = Sort.floatingPoint(format.exponentWidth() + 2, 2 * format.significandWidth());
    Term mode = term.child(0);
    Term product =
        Terms.apply(
            Op.FP_MUL,
            NEAREST,
            convert(NEAREST, term.child(1), wide),
            convert(NEAREST, term.child(2), wide));
    Term addend = convert(NEAREST, term.child(3), wide);
    Term downwards = Terms.literal(RoundingMode.TOWARD_NEGATIVE);
    Term below = Terms.apply(Op.FP_ADD, downwards, product, addend);
    Term above =
        Terms.apply(Op.FP_ADD, Terms.literal(RoundingMode.TOWARD_POSITIVE), product, addend);
    Sort<?> withMidpoints = Sort.floatingPoint(wide.exponentWidth(), format.significandWidth() + 1);
    Term shortened = convert(Terms.literal(RoundingMode.TOWARD_ZERO), below, withMidpoints);
    Term takesBelow =
        Terms.ite(
            Terms.apply(Op.FP_EQ, below, above),
            // Only the sign of a zero is left to choose.
            Terms.equal(mode, downwards),
            Terms.not(Terms.equal(convert(NEAREST, shortened, wide), below)));
    return convert(mode, Terms.ite(takesBelow, below, above), format);
  }

  /** Returns the same operation on the same numbers in a wider format. */
  private static Term widened(Term term, Sort<?> wide) {
    return Terms.apply(
        term.op(),
        term.operands().stream()
            .map(
                operand ->
                    operand.sort().equals(term.sort()) ? convert(NEAREST, operand, wide) : operand)
            .toList());
  }

  /** Returns a format with a wider exponent and at least this precision that is not lopsided. */
  private static Sort<?> balanced(Sort<?> format, int significandWidth) {
    int exponentWidth = Math.max(format.exponentWidth() + 1, exponentWidthFor(significandWidth));
    return Sort.floatingPoint(exponentWidth, Math.max(significandWidth, exponentWidth + 3));
  }

  /** Returns an exponent width that reaches well beyond whole numbers of so many bits. */
  private static int exponentWidthFor(int bits) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(bits) + 1;
  }

  /** Returns a format of at least these widths from which it is safe to round to another. */
  private static Sort<?> above(Sort<?> format, int exponentWidth, int significandWidth) {
    return Sort.floatingPoint(
        Math.max(exponentWidth, format.exponentWidth() + 1),
        Math.max(significandWidth, format.significandWidth() + ROUNDING_BITS));
  }

  private static Term convert(Term mode, Term number, Sort<?> format) {
    return Terms.indexed(Op.FP_FROM_FP, widths(format), mode, number);
  }

  private static List<Integer> widths(Sort<?> format) {
    return List.of(format.exponentWidth(), format.significandWidth());
  }
}
