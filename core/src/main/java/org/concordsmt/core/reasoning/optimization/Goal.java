package org.concordsmt.core.reasoning.optimization;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.concordsmt.api.AlgebraicValue;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.Capabilities;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Model;
import org.concordsmt.api.Objective;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Support;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.reasoning.service.ScratchProver;

/**
 * An objective as a score, of which more is always better.
 *
 * @param term what the solver is asked about; its order is that of the objective
 */
record Goal(Term term, boolean maximized, boolean signed) {

  /** Returns the goal, with a weighted sum of conditions in whole numbers that the solver has. */
  static Goal of(Objective objective, Capabilities capabilities) {
    Term term = Term.of(objective.term());
    List<Term> summands = term.op() == Op.ADD ? term.operands() : List.of(term);
    if (term.sort().kind() == SortKind.BITVECTOR || !summands.stream().allMatch(Goal::isWeight)) {
      return new Goal(term, objective.isMaximized(), objective.isSigned());
    }
    List<Rational> weights =
        summands.stream()
            .flatMap(summand -> weights(summand).stream())
            .map(weight -> number(weight.literal(), true))
            .toList();
    Rational scale =
        Rational.of(
            weights.stream()
                .map(Rational::denominator)
                .distinct()
                .reduce(BigInteger.ONE, BigInteger::multiply));
    int width =
        weights.stream()
                .map(weight -> weight.multiply(scale).numerator().abs())
                .reduce(BigInteger.ZERO, BigInteger::add)
                .bitLength()
            + 1;
    boolean integers = capabilities.support(SortKind.INTEGER) == Support.NATIVE;
    UnaryOperator<Term> whole =
        weight -> {
          BigInteger scaled = number(weight.literal(), true).multiply(scale).numerator();
          return integers ? Terms.integer(scaled) : Terms.bitvector(width, scaled);
        };
    List<Term> scaled =
        summands.stream()
            .map(
                summand ->
                    summand.op() == Op.ITE
                        ? Terms.ite(
                            summand.child(0),
                            whole.apply(summand.child(1)),
                            whole.apply(summand.child(2)))
                        : whole.apply(summand))
            .toList();
    return new Goal(
        Terms.apply(integers ? Op.ADD : Op.BV_ADD, scaled), objective.isMaximized(), true);
  }

  private static List<Term> weights(Term summand) {
    return summand.op() == Op.ITE ? summand.operands().subList(1, 3) : List.of(summand);
  }

  private static boolean isWeight(Term summand) {
    return weights(summand).stream()
        .allMatch(
            weight -> weight.op() == Op.LITERAL && !(weight.literal() instanceof AlgebraicValue));
  }

  private static Rational number(Value value, boolean signed) {
    if (value instanceof BitvectorValue bits) {
      return Rational.of(signed ? bits.signed() : bits.unsigned());
    }
    if (value instanceof IntegerValue integer) {
      return Rational.of(integer.value());
    }
    if (value instanceof Rational fraction) {
      return fraction;
    }
    throw ScratchProver.giveUp("the objective has the irrational value " + value);
  }

  SortKind kind() {
    return term.sort().kind();
  }

  /** Turns a value of the term into a score, or back. */
  Rational oriented(Rational number) {
    return maximized ? number : number.negate();
  }

  Rational score(Value value) {
    return oriented(number(value, signed));
  }

  Rational score(Model model) {
    return score(model.valueOf(term));
  }

  /** Returns the score of a number as a term. */
  Term scoreTerm() {
    return maximized ? term : Terms.apply(Op.NEG, term);
  }

  /**
   * Flips the sign bit of a signed bit-vector, which turns its order into the unsigned one, and
   * back.
   */
  Term unsigned(Term value) {
    if (kind() != SortKind.BITVECTOR || !signed) {
      return value;
    }
    int width = term.sort().width();
    return Terms.apply(
        Op.BV_XOR, value, Terms.bitvector(width, BigInteger.ONE.shiftLeft(width - 1)));
  }

  /** Returns the best score that the sort allows. */
  Optional<BigInteger> ceiling() {
    if (kind() != SortKind.BITVECTOR) {
      return Optional.empty();
    }
    BigInteger size = BigInteger.ONE.shiftLeft(term.sort().width() - (signed ? 1 : 0));
    return Optional.of(maximized ? size.subtract(BigInteger.ONE) : signed ? size : BigInteger.ZERO);
  }

  Term atLeast(Rational score) {
    return compare(signed ? Op.BV_SLE : Op.BV_ULE, Op.LE, score);
  }

  Term above(Rational score) {
    return compare(signed ? Op.BV_SLT : Op.BV_ULT, Op.LT, score);
  }

  private Term compare(Op onBits, Op onNumbers, Rational score) {
    Rational value = oriented(score);
    Term bound =
        switch (kind()) {
          case BITVECTOR -> Terms.bitvector(term.sort().width(), value.numerator());
          case INTEGER -> Terms.integer(value.numerator());
          default -> Terms.literal(value);
        };
    Op op = kind() == SortKind.BITVECTOR ? onBits : onNumbers;
    return maximized ? Terms.apply(op, bound, term) : Terms.apply(op, term, bound);
  }
}
