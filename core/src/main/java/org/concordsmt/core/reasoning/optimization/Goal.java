package org.concordsmt.core.reasoning.optimization;

import java.math.BigInteger;
import java.util.Optional;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.Capabilities;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Model;
import org.concordsmt.api.Objective;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Support;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.linear.Sums;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.reasoning.service.ScratchProver;

/**
 * An objective as a score, of which more is always better.
 *
 * @param term what the solver is asked about; its order is that of the objective
 * @param soft present if the objective is a weighted sum of conditions. The term is then the total
 *     weight of those that are false
 */
record Goal(
    Objective objective,
    Term term,
    boolean maximized,
    boolean signed,
    Optional<SoftConstraints> soft) {

  /** Returns the goal, with a weighted sum of conditions in whole numbers that the solver has. */
  static Goal of(Objective objective, Capabilities capabilities) {
    return SoftConstraints.of(objective)
        .map(
            soft ->
                new Goal(
                    objective,
                    soft.cost(capabilities.support(SortKind.INTEGER) == Support.NATIVE),
                    false,
                    true,
                    Optional.of(soft)))
        .orElseGet(
            () ->
                new Goal(
                    objective,
                    Term.of(objective.term()),
                    objective.isMaximized(),
                    objective.isSigned(),
                    Optional.empty()));
  }

  /** Returns the objective's value at a score. */
  Value valueAt(Rational score) {
    Rational value =
        soft.map(constraints -> constraints.valueAt(score.negate()))
            .orElseGet(() -> oriented(score));
    Sort<?> sort = objective.term().sort();
    return sort.kind() == SortKind.BITVECTOR
        ? BitvectorValue.wrapping(sort.width(), value.numerator())
        : Sums.literal(sort, value).literal();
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

  /** Returns the best score that the sort allows, or that no broken soft constraint gives. */
  Optional<BigInteger> ceiling() {
    if (soft.isPresent()) {
      return Optional.of(BigInteger.ZERO);
    }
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
