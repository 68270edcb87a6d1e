package org.concordsmt.core.reasoning.projection;

import java.math.BigInteger;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.linear.Linear;
import org.concordsmt.core.formula.linear.Sums;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;

/**
 * A linear form compared with zero. Over integers alone its numbers are whole and it is not strict.
 *
 * @param divisor for {@link Relation#DIVISIBLE}; otherwise one
 */
record Constraint(Linear form, Relation relation, BigInteger divisor) {
  enum Relation {
    LESS,
    AT_MOST,
    EQUAL,
    DIVISIBLE
  }

  static Constraint of(Linear form, Relation relation) {
    if (!form.isIntegral()) {
      return new Constraint(form, relation, BigInteger.ONE);
    }
    Linear whole = form.times(Rational.of(form.commonDenominator()));
    return relation == Relation.LESS
        ? new Constraint(whole.plus(Linear.of(Rational.ONE)), Relation.AT_MOST, BigInteger.ONE)
        : new Constraint(whole, relation, BigInteger.ONE);
  }

  /** Says that the form is a whole multiple of the divisor. */
  static Constraint divisible(Linear form, BigInteger divisor) {
    BigInteger scale = form.commonDenominator();
    return new Constraint(
        form.times(Rational.of(scale)), Relation.DIVISIBLE, divisor.multiply(scale));
  }

  /** Returns the same over the integers, with a bound rounded inwards as far as it can be. */
  Constraint tightened() {
    if (relation != Relation.AT_MOST || !form.isIntegral() || form.isConstant()) {
      return this;
    }
    Linear primitive = form.times(form.primitiveFactor());
    Rational constant = Rational.of(Sums.ceiling(primitive.constant()));
    return new Constraint(new Linear(primitive.coefficients(), constant), relation, divisor);
  }

  boolean isBound() {
    return relation == Relation.LESS || relation == Relation.AT_MOST;
  }

  /** Tells whether this says nothing, given that it holds in some model. */
  boolean isTrivial() {
    return form.isConstant() || (relation == Relation.DIVISIBLE && divisor.equals(BigInteger.ONE));
  }

  int signOf(Term atom) {
    return form.coefficient(atom).signum();
  }

  Constraint substitute(Term atom, Linear replacement) {
    Linear result = form.substitute(atom, replacement);
    return relation == Relation.DIVISIBLE ? divisible(result, divisor) : of(result, relation);
  }

  Term toTerm() {
    boolean integral = form.isIntegral();

    Sort<?> sort = integral ? Sort.INTEGER : Sort.REAL;
    Linear shown = Linear.of(form.constant());
    for (Term atom : form.coefficients().keySet()) {
      shown =
          shown.plus(
              Linear.of(atom.sort().equals(sort) ? atom : Terms.apply(Op.TO_REAL, atom))
                  .times(form.coefficient(atom)));
    }
    return switch (relation) {
      case LESS -> Sums.compare(Op.LT, shown, sort);
      case AT_MOST ->
          integral && shown.constant().equals(Rational.ONE) && shown.coefficients().size() > 1
              ? Sums.compare(Op.LT, shown.minus(Linear.of(Rational.ONE)), sort)
              : Sums.compare(Op.LE, shown, sort);
      case EQUAL -> Sums.compare(Op.EQUAL, shown, sort);
      case DIVISIBLE ->
          Terms.equal(
              Terms.apply(
                  Op.MOD,
                  Sums.write(new Linear(shown.coefficients(), Rational.ZERO), sort),
                  Terms.integer(divisor)),
              Terms.integer(form.constant().numerator().negate().mod(divisor)));
    };
  }
}
