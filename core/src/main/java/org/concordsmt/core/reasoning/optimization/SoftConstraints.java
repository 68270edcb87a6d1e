package org.concordsmt.core.reasoning.optimization;

import com.google.common.collect.Comparators;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.Objective;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.SoftConstraint;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.formula.linear.Linear;
import org.concordsmt.core.formula.linear.Sums;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;

/**
 * An objective that only adds up weights under conditions, as formulas that should hold.
 *
 * @param weights positive; those of the formulas that are false add up to the cost
 * @param ideal the objective's value at no cost
 * @param unit what the objective gains with each unit of cost
 */
record SoftConstraints(ImmutableMap<Term, BigInteger> weights, Rational ideal, Rational unit) {

  static Optional<SoftConstraints> of(Objective objective) {
    Term term = Term.of(objective.term());
    if (term.sort().kind() == SortKind.BITVECTOR) {
      return Optional.empty();
    }
    Rational sign = objective.isMaximized() ? Linear.MINUS_ONE : Rational.ONE;
    return ofSum(Sums.read(term).times(sign))
        .map(
            sum -> {
              Rational scale = new Linear(sum.weights(), Rational.ZERO).primitiveFactor();
              return new SoftConstraints(
                  ImmutableMap.copyOf(
                      Maps.transformValues(
                          sum.weights(), weight -> weight.multiply(scale).numerator())),
                  sum.least().multiply(sign),
                  sign.divide(scale));
            });
  }

  /**
   * A sum as its least value, and the positive weights that formulas add to that if they are false.
   */
  record WeightedSum(ImmutableMap<Term, Rational> weights, Rational least) {}

  /** Reads a sum of choices between two numbers. */
  static Optional<WeightedSum> ofSum(Linear sum) {
    Map<Term, Rational> weights = new LinkedHashMap<>();
    Rational least = sum.constant();
    for (Term atom : sum.coefficients().keySet()) {
      Term choice = atom.op() == Op.TO_REAL ? atom.child(0) : atom;
      if (choice.op() != Op.ITE
          || Sums.number(choice.child(1)).isEmpty()
          || Sums.number(choice.child(2)).isEmpty()) {
        return Optional.empty();
      }
      Rational ifTrue = Sums.number(choice.child(1)).orElseThrow().multiply(sum.coefficient(atom));
      Rational ifFalse = Sums.number(choice.child(2)).orElseThrow().multiply(sum.coefficient(atom));
      least = least.add(Comparators.min(ifTrue, ifFalse));
      Rational loss = ifFalse.subtract(ifTrue);
      if (loss.signum() > 0) {
        weights.merge(choice.child(0), loss, Rational::add);
      } else if (loss.signum() < 0) {
        weights.merge(negation(choice.child(0)), loss.negate(), Rational::add);
      }
    }
    return Optional.of(new WeightedSum(ImmutableMap.copyOf(weights), least));
  }

  static Term negation(Term formula) {
    return formula.op() == Op.NOT ? formula.child(0) : Terms.not(formula);
  }

  Rational valueAt(Rational cost) {
    return ideal.add(cost.multiply(unit));
  }

  /** Returns the cost as an integer, or else as a signed bit-vector that is wide enough. */
  Term cost(boolean integers) {
    int width = weights.values().stream().reduce(BigInteger.ZERO, BigInteger::add).bitLength() + 1;
    Function<BigInteger, Term> number =
        value -> integers ? Terms.integer(value) : Terms.bitvector(width, value);
    Term zero = number.apply(BigInteger.ZERO);
    List<Term> summands = new ArrayList<>();
    weights.forEach(
        (formula, weight) -> summands.add(Terms.ite(formula, zero, number.apply(weight))));
    return summands.isEmpty() ? zero : Terms.apply(integers ? Op.ADD : Op.BV_ADD, summands);
  }

  List<SoftConstraint> asList() {
    return weights.entrySet().stream()
        .map(
            entry ->
                new SoftConstraint((BooleanFormula) entry.getKey(), Rational.of(entry.getValue())))
        .toList();
  }
}
