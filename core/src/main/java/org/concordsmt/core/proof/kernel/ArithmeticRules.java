package org.concordsmt.core.proof.kernel;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.jspecify.annotations.Nullable;

/** The meaning of the operators on numbers that are no sums or products. */
final class ArithmeticRules {
  private static final int HIGHEST_POWER = 16;

  private ArithmeticRules() {}

  /** Returns an equal term without the operator, or null. */
  static @Nullable Term definition(Term term) {
    if (term.arity() == 0) {
      return null;
    }
    Term a = term.child(0);
    return switch (term.op()) {
      case ABS -> Terms.ite(Terms.apply(Op.GE, a, number(a.sort(), 0)), a, Terms.apply(Op.NEG, a));
      case IS_INT -> Terms.equal(a, Terms.apply(Op.TO_REAL, Terms.apply(Op.TO_INT, a)));
      case DIVISIBLE ->
          Terms.equal(Terms.apply(Op.MOD, a, Terms.integer(term.index(0))), Terms.integer(0));
      case POW ->
          IntStream.rangeClosed(1, HIGHEST_POWER)
              .filter(power -> term.child(1) == number(a.sort(), power))
              .mapToObj(power -> Terms.apply(Op.MUL, Collections.nCopies(power, a)))
              .findFirst()
              .orElse(null);
      case UBV_TO_INT, SBV_TO_INT ->
          Terms.apply(
              Op.ADD,
              IntStream.range(0, a.sort().width()).mapToObj(i -> worthOfBit(term, i)).toList());
      default -> null;
    };
  }

  private static Term worthOfBit(Term conversion, int position) {
    Term word = conversion.child(0);
    BigInteger worth = BigInteger.ONE.shiftLeft(position);
    boolean isSign = conversion.op() == Op.SBV_TO_INT && position == word.sort().width() - 1;
    return Terms.ite(
        Terms.equal(
            Terms.indexed(Op.BV_EXTRACT, List.of(position, position), word), Terms.bitvector(1, 1)),
        Terms.integer(isSign ? worth.negate() : worth),
        Terms.integer(0));
  }

  /** Returns a true formula that pins a term down as far as SMT-LIB does. */
  static Term fact(Term term) {
    return switch (term.op()) {
      case INT_DIV, MOD -> {
        Term divisor = term.child(1);
        Term rest = Terms.apply(Op.MOD, term.operands());
        Term multiple = Terms.apply(Op.MUL, divisor, Terms.apply(Op.INT_DIV, term.operands()));
        yield unlessZero(
            divisor,
            Terms.apply(
                Op.AND,
                Terms.equal(term.child(0), Terms.apply(Op.ADD, multiple, rest)),
                Terms.apply(Op.GE, rest, Terms.integer(0)),
                Terms.apply(
                    Op.OR,
                    Terms.apply(Op.LT, rest, divisor),
                    Terms.apply(Op.LT, rest, Terms.apply(Op.NEG, divisor)))));
      }
      case REAL_DIV ->
          unlessZero(
              term.child(1), Terms.equal(Terms.apply(Op.MUL, term, term.child(1)), term.child(0)));
      case TO_INT -> {
        Term floor = Terms.apply(Op.TO_REAL, term);
        yield Terms.apply(
            Op.AND,
            Terms.apply(Op.LE, floor, term.child(0)),
            Terms.apply(Op.LT, term.child(0), Terms.apply(Op.ADD, floor, number(Sort.REAL, 1))));
      }
      case INT_TO_BV ->
          Terms.equal(
              Terms.apply(Op.UBV_TO_INT, term),
              Terms.apply(
                  Op.MOD, term.child(0), Terms.integer(BigInteger.ONE.shiftLeft(term.index(0)))));
      default -> Terms.TRUE;
    };
  }

  private static Term unlessZero(Term divisor, Term fact) {
    return Terms.apply(Op.OR, Terms.equal(divisor, number(divisor.sort(), 0)), fact);
  }

  private static Term number(Sort<?> sort, int value) {
    return sort.equals(Sort.REAL) ? Terms.literal(Rational.of(value, 1)) : Terms.integer(value);
  }
}
