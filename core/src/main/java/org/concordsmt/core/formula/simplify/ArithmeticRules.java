package org.concordsmt.core.formula.simplify;

import com.google.common.collect.ImmutableList;
import java.util.Collections;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.core.formula.linear.Linear;
import org.concordsmt.core.formula.linear.Sums;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.jspecify.annotations.Nullable;

/** Rules for integers and reals. None looks into a division whose divisor could be zero. */
final class ArithmeticRules {
  static final ImmutableList<Rule> ALL =
      ImmutableList.of(
          Rule.of("mul-flatten", Patterns::flatten, Op.MUL),
          Rule.of("linear-sum", ArithmeticRules::linearSum, Op.ADD, Op.SUB, Op.NEG, Op.MUL),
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
              Op.GE),
          Rule.binary(
              "compare-cancel",
              ArithmeticRules::cancel,
              Op.EQUAL,
              Op.DISTINCT,
              Op.LT,
              Op.LE,
              Op.GT,
              Op.GE));

  private ArithmeticRules() {}

  /** Returns the first term minus the second, which are simplified. */
  static Linear difference(Term left, Term right) {
    return Sums.read(Terms.apply(Op.SUB, left, right), Patterns.MAX_FLATTENED);
  }

  // (- (+ y 1 (* 2 x)) x)
  // (+ x y 1)
  private static @Nullable Term linearSum(Term term) {
    Term normal = Sums.write(Sums.read(term, Patterns.MAX_FLATTENED), term.sort());
    return normal == term ? null : normal;
  }

  // (< (+ x y 1) (+ x 3))
  // (< y 2)
  private static @Nullable Term cancel(Term term) {
    if (!Sums.isNumber(term.child(0))) {
      return null;
    }
    Linear left = Sums.read(term.child(0), Patterns.MAX_FLATTENED);
    Linear right = Sums.read(term.child(1), Patterns.MAX_FLATTENED);
    boolean cancels =
        !Collections.disjoint(left.coefficients().keySet(), right.coefficients().keySet())
            || (!left.isConstant() && left.constant().signum() * right.constant().signum() != 0);
    Term result = cancels ? Sums.compare(term.op(), left.minus(right), term.child(0).sort()) : term;
    return result == term ? null : result;
  }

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
