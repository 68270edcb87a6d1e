package org.concordsmt.core.formula.simplify;

import com.google.common.collect.ImmutableList;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.formula.value.Defaults;
import org.concordsmt.core.formula.value.ValueTerms;
import org.jspecify.annotations.Nullable;

/** Rules for integers and reals. None looks into a division whose divisor could be zero. */
final class ArithmeticRules {
  static final ImmutableList<Rule> ALL =
      ImmutableList.of(
          Rule.of("neg-neg", Patterns::cancelTwice, Op.NEG),
          Rule.absorbing("mul-zero", ArithmeticRules::isZero, Op.MUL),
          Rule.neutral("add-zero", ArithmeticRules::isZero, Op.ADD),
          Rule.neutral("mul-one", ArithmeticRules::isOne, Op.MUL),
          Rule.of("arithmetic-flatten", Patterns::flatten, Op.ADD, Op.MUL),
          Rule.of("arithmetic-literals", Patterns::mergeLiterals, Op.ADD, Op.MUL),
          Rule.rightNeutral("sub-zero", ArithmeticRules::isZero, Op.SUB),
          Rule.binary(
              "sub-self",
              term -> Patterns.onSameOperands(term, ValueTerms.toTerm(Defaults.of(term.sort()))),
              Op.SUB),
          Rule.binary(
              "sub-from-zero",
              term -> isZero(term.child(0)) ? Terms.apply(Op.NEG, term.child(1)) : null,
              Op.SUB),
          Rule.rightNeutral("div-one", ArithmeticRules::isOne, Op.INT_DIV, Op.REAL_DIV, Op.POW),
          Rule.of("mod-one", term -> isOne(term.child(1)) ? Terms.integer(0) : null, Op.MOD),
          Rule.of("mod-mod", ArithmeticRules::modMod, Op.MOD),
          Rule.of("abs-sign", ArithmeticRules::absSign, Op.ABS),
          Rule.of("real-of-integer", ArithmeticRules::realOfInteger, Op.TO_INT, Op.IS_INT),
          Rule.binary(
              "compare-self",
              term ->
                  Patterns.onSameOperands(
                      term, Terms.bool(term.op() == Op.LE || term.op() == Op.GE)),
              Op.LT,
              Op.LE,
              Op.GT,
              Op.GE),
          Rule.binary(
              "compare-offset",
              term -> Patterns.moveConstant(term, Op.ADD, Op.SUB),
              Op.EQUAL,
              Op.LT,
              Op.LE,
              Op.GT,
              Op.GE));

  private ArithmeticRules() {}

  // (mod (mod a 3) 3), for a literal that is not zero
  // (mod a 3)
  private static @Nullable Term modMod(Term term) {
    Term inner = term.child(0);
    Term divisor = term.child(1);
    return inner.op() == Op.MOD
            && inner.child(1) == divisor
            && divisor.op() == Op.LITERAL
            && !isZero(divisor)
        ? inner
        : null;
  }

  // (abs (- a)), (abs (abs a))
  // (abs a)
  private static @Nullable Term absSign(Term term) {
    Term inner = term.child(0);
    return inner.op() == Op.NEG || inner.op() == Op.ABS
        ? Terms.apply(Op.ABS, inner.child(0))
        : null;
  }

  // (to_int (to_real a)), (is_int (to_real a))
  // a, true
  private static @Nullable Term realOfInteger(Term term) {
    return term.child(0).op() != Op.TO_REAL
        ? null
        : term.op() == Op.IS_INT ? Terms.TRUE : term.child(0).child(0);
  }

  private static boolean isZero(Term term) {
    return is(term, Rational.ZERO);
  }

  private static boolean isOne(Term term) {
    return is(term, Rational.ONE);
  }

  private static boolean is(Term term, Rational whole) {
    return term.op() == Op.LITERAL
        && (term.literal() instanceof IntegerValue integer
            ? integer.value().equals(whole.numerator())
            : term.literal().equals(whole));
  }
}
