package org.concordsmt.core.solving.lowering;

import static org.concordsmt.core.formula.term.Terms.apply;
import static org.concordsmt.core.formula.term.Terms.ite;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.concordsmt.api.FloatingPointValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.RoundingMode;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.eval.Evaluator;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.jspecify.annotations.Nullable;

/** Derived operators on floats, and conversions between floats and other numbers. */
final class FloatRules {
  private static final String BITS = "bits";

  /** That of quadruple precision; the constants for a wider exponent grow too long. */
  private static final int MAX_EXPONENT_WIDTH = 15;

  private FloatRules() {}

  static @Nullable Term rewrite(Term term) {
    return switch (term.op()) {
      // A function rather than a variable, so that every NaN gets the same bits.
      case FP_TO_BITS -> Helpers.call(BITS, term.operands(), term.sort());
      case FP_FROM_PARTS -> fromBits(term.sort(), apply(Op.BV_CONCAT, term.operands()));
      case FP_TO_REAL ->
          term.child(0).sort().exponentWidth() > MAX_EXPONENT_WIDTH ? null : toReal(term.child(0));
      case FP_MIN -> extreme(term, Op.FP_LT);
      case FP_MAX -> extreme(term, Op.FP_GT);
      case FP_FROM_REAL -> fromReal(term);
      case FP_FROM_FP -> WideFloatRules.fromFloat(term);
      case FP_FROM_SBV, FP_FROM_UBV -> WideFloatRules.fromBitvector(term);
      case FP_ROUND_TO_INTEGRAL -> WideFloatRules.roundToIntegral(term);
      case FP_ADD, FP_SUB, FP_MUL, FP_DIV, FP_SQRT -> WideFloatRules.arithmetic(term);
      case FP_REM -> WideFloatRules.remainder(term);
      case FP_FMA -> WideFloatRules.fusedMultiplyAdd(term);
      case FP_TO_SBV -> toSigned(term);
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
    Term bits = apply(Op.FP_TO_BITS, number);
    Term normal = apply(Op.FP_IS_NORMAL, number);
    Term zero = Terms.literal(Rational.ZERO);
    List<Term> summands = new ArrayList<>(List.of(ite(normal, twoTo(fractionBits), zero)));
    for (int bit = 0; bit < fractionBits; bit++) {
      summands.add(ite(BitvectorRules.isSet(bits, bit), twoTo(bit), zero));
    }
    Term size = apply(Op.ADD, summands);
    for (int bit = 0; bit < format.exponentWidth(); bit++) {
      Term set = BitvectorRules.isSet(bits, fractionBits + bit);
      // A subnormal number is scaled as if its exponent were one.
      size =
          ite(
              bit == 0 ? apply(Op.OR, set, Terms.not(normal)) : set,
              apply(Op.MUL, twoTo(1 << bit), size),
              size);
    }
    size = apply(Op.REAL_DIV, size, twoTo((1 << (format.exponentWidth() - 1)) - 1 + fractionBits));
    return ite(
        apply(Op.OR, apply(Op.FP_IS_NAN, number), apply(Op.FP_IS_INFINITE, number)),
        Helpers.call("real", List.of(number), Sort.REAL),
        ite(apply(Op.FP_IS_NEGATIVE, number), apply(Op.NEG, size), size));
  }

  /** Operands that compare equal differ only as opposite zeros, where a helper makes the choice. */
  private static Term extreme(Term term, Op beats) {
    Term a = term.child(0);
    Term b = term.child(1);
    Term choice = Helpers.call(term.op().smtName(), List.of(a), Sort.BOOLEAN);
    Term first =
        apply(
            Op.OR,
            apply(Op.FP_IS_NAN, b),
            apply(beats, a, b),
            apply(Op.AND, apply(Op.FP_EQ, a, b), choice));
    return ite(first, a, b);
  }

  /** Converts the magnitude as an unsigned number; a helper gives what is unspecified. */
  private static Term toSigned(Term term) {
    Term mode = term.child(0);
    Term number = term.child(1);
    int width = term.sort().width();
    Term negative = apply(Op.FP_IS_NEGATIVE, number);
    Term size = apply(Op.FP_ABS, number);
    Term up = Terms.literal(RoundingMode.TOWARD_POSITIVE);
    Term down = Terms.literal(RoundingMode.TOWARD_NEGATIVE);
    Term mirrored = byMode(mode, given -> given == up ? down : given == down ? up : given);
    Term magnitude =
        Terms.indexed(
            Op.FP_TO_UBV,
            List.of(width + 1),
            mirrored == mode ? mode : ite(negative, mirrored, mode),
            size);
    Term limit = Terms.bitvector(width + 1, BigInteger.ONE.shiftLeft(width - 1));
    Term convertible =
        Terms.literal(
            FloatingPointValue.round(
                number.sort(),
                RoundingMode.TOWARD_ZERO,
                Rational.of(BigInteger.ONE.shiftLeft(width))));
    Term inRange =
        apply(
            Op.AND,
            apply(Op.FP_LE, size, convertible),
            ite(negative, apply(Op.BV_ULE, magnitude, limit), apply(Op.BV_ULT, magnitude, limit)));
    Term low = BitvectorRules.extract(magnitude, width - 1, 0);
    return ite(
        inRange,
        ite(negative, apply(Op.BV_NEG, low), low),
        Helpers.call("signed", term.operands(), term.sort()));
  }

  private static @Nullable Term fromReal(Term term) {
    Optional<Value> constant = Evaluator.ground(term.child(1));
    if (constant.orElse(null) instanceof Rational fraction) {
      return byMode(
          term.child(0),
          mode ->
              Terms.literal(
                  FloatingPointValue.round(term.sort(), (RoundingMode) mode.literal(), fraction)));
    }
    return term.sort().exponentWidth() > MAX_EXPONENT_WIDTH
        ? null
        : bitByBit(term.child(0), term.child(1), term.sort());
  }

  /**
   * Finds the exponent by halving its range and the significand digit by digit, so it is linear.
   */
  private static Term bitByBit(Term mode, Term real, Sort<?> format) {
    int exponentWidth = format.exponentWidth();
    int significandWidth = format.significandWidth();
    int greatestExponent = (1 << (exponentWidth - 1)) - 1;
    Term zero = Terms.literal(Rational.ZERO);
    Term negative = apply(Op.LT, real, zero);
    Term size = ite(negative, apply(Op.NEG, real), real);
    Term overflow = apply(Op.GE, size, twoTo(greatestExponent + 1));

    Term rest = apply(Op.MUL, twoTo(greatestExponent - 1), size);
    List<Term> exponent = new ArrayList<>();
    for (int bit = exponentWidth - 1; bit >= 0; bit--) {
      Term set = apply(Op.GE, rest, twoTo(1 << bit));
      exponent.add(BitvectorRules.toBit(set));
      rest = ite(set, apply(Op.MUL, twoTo(-(1 << bit)), rest), rest);
    }
    exponent.add(Terms.bitvector(significandWidth - 1, 0));
    List<Term> significand = new ArrayList<>(List.of(Terms.bitvector(exponentWidth - 1, 0)));
    for (int place = 0; place < significandWidth; place++) {
      Term set = apply(Op.GE, rest, twoTo(-place));
      significand.add(BitvectorRules.toBit(set));
      rest = ite(set, apply(Op.SUB, rest, twoTo(-place)), rest);
    }
    // The leading digit of a normal number carries into the exponent, which lacks just that one.
    int width = format.width() - 1;
    Term truncated =
        ite(
            overflow,
            Terms.bitvector(
                width, FloatingPointValue.infinity(format, false).bits().subtract(BigInteger.ONE)),
            apply(Op.BV_ADD, apply(Op.BV_CONCAT, exponent), apply(Op.BV_CONCAT, significand)));

    // Beyond the greatest exponent, the remainder counts as more than half of the last place.
    Term remainder = ite(overflow, twoTo(0), rest);
    Term half = twoTo(-significandWidth);
    Term inexact = apply(Op.GT, remainder, zero);
    Term roundsUp =
        byMode(
            mode,
            given ->
                switch ((RoundingMode) given.literal()) {
                  case NEAREST_TIES_TO_EVEN ->
                      ite(
                          BitvectorRules.isSet(truncated, 0),
                          apply(Op.GE, remainder, half),
                          apply(Op.GT, remainder, half));
                  case NEAREST_TIES_AWAY -> apply(Op.GE, remainder, half);
                  case TOWARD_POSITIVE -> apply(Op.AND, inexact, Terms.not(negative));
                  case TOWARD_NEGATIVE -> apply(Op.AND, inexact, negative);
                  case TOWARD_ZERO -> Terms.FALSE;
                });
    Term magnitude =
        ite(roundsUp, apply(Op.BV_ADD, truncated, Terms.bitvector(width, 1)), truncated);
    return fromBits(format, apply(Op.BV_CONCAT, BitvectorRules.toBit(negative), magnitude));
  }

  private static Term twoTo(int power) {
    BigInteger whole = BigInteger.ONE.shiftLeft(Math.abs(power));
    return Terms.literal(power < 0 ? new Rational(BigInteger.ONE, whole) : Rational.of(whole));
  }

  private static Term fromBits(Sort<?> format, Term bits) {
    return Terms.indexed(
        Op.FP_FROM_BITS, List.of(format.exponentWidth(), format.significandWidth()), bits);
  }

  /** Returns a choice among the results for each literal mode. */
  private static Term byMode(Term given, UnaryOperator<Term> resultFor) {
    if (given.op() == Op.LITERAL) {
      return resultFor.apply(given);
    }
    RoundingMode[] modes = RoundingMode.values();
    Term result = resultFor.apply(Terms.literal(modes[0]));
    for (int i = 1; i < modes.length; i++) {
      Term mode = Terms.literal(modes[i]);
      result = ite(Terms.equal(given, mode), resultFor.apply(mode), result);
    }
    return result;
  }
}
