package org.concordsmt.core.reasoning.projection;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.SortKind;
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
    Function<Rational, Term> number =
        value -> integral ? Terms.integer(value.numerator()) : Terms.literal(value);
    boolean flip =
        relation != Relation.DIVISIBLE
            && form.coefficients().values().stream().allMatch(factor -> factor.signum() < 0);
    Linear shown = flip ? form.times(Linear.MINUS_ONE) : form;
    List<Term> summands = new ArrayList<>();
    for (Term atom : shown.coefficients().keySet()) {
      Rational factor = shown.coefficient(atom);
      Term operand =
          integral || atom.sort().kind() == SortKind.REAL ? atom : Terms.apply(Op.TO_REAL, atom);
      summands.add(
          factor.equals(Rational.ONE)
              ? operand
              : Terms.apply(Op.MUL, number.apply(factor), operand));
    }
    Term sum = Terms.apply(Op.ADD, summands);
    Rational bound = shown.constant().negate();
    return switch (relation) {
      case LESS -> Terms.apply(flip ? Op.GT : Op.LT, sum, number.apply(bound));
      case AT_MOST -> Terms.apply(flip ? Op.GE : Op.LE, sum, number.apply(bound));
      case EQUAL -> Terms.equal(sum, number.apply(bound));
      case DIVISIBLE ->
          Terms.equal(
              Terms.apply(Op.MOD, sum, Terms.integer(divisor)),
              Terms.integer(bound.numerator().mod(divisor)));
    };
  }
}
