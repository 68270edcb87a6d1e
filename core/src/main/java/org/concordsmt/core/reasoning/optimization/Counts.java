package org.concordsmt.core.reasoning.optimization;

import java.math.BigInteger;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.formula.linear.Sums;
import org.concordsmt.core.formula.term.Fold;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.reasoning.projection.Implicant;
import org.jspecify.annotations.Nullable;

/**
 * Finds the counts that are written as sums of integers, on which the simplex of a solver is slow.
 */
final class Counts extends Fold<Term> {
  private static final Set<Op> COMPARISONS = EnumSet.of(Op.LT, Op.LE, Op.GT, Op.GE, Op.EQUAL);

  private Counts() {}

  /**
   * Returns an equivalent formula in which each comparison of a count with a number is a
   * cardinality constraint.
   */
  static Term asCardinalities(Term formula) {
    return new Counts().apply(formula);
  }

  @Override
  protected @Nullable Term shortcut(Term term) {
    if (Implicant.isConnective(term)) {
      return null;
    }
    if (!COMPARISONS.contains(term.op())
        || term.arity() != 2
        || term.child(0).sort().kind() != SortKind.INTEGER) {
      return term;
    }
    return SoftConstraints.ofSum(Sums.read(Terms.apply(Op.SUB, term.operands())))
        .filter(sum -> Set.copyOf(sum.weights().values()).equals(Set.of(Rational.ONE)))
        .map(sum -> cardinality(term.op(), sum))
        .orElse(term);
  }

  private static Term cardinality(Op relation, SoftConstraints.WeightedSum sum) {
    List<Term> counted = sum.weights().keySet().stream().map(SoftConstraints::negation).toList();
    // Beyond these ends every bound means the same.
    int bound =
        sum.least()
            .negate()
            .numerator()
            .max(BigInteger.valueOf(-1))
            .min(BigInteger.valueOf(counted.size() + 1L))
            .intValue();
    IntFunction<Term> atLeast =
        count -> count <= 0 ? Terms.TRUE : Terms.apply(Op.AT_LEAST, List.of(count), null, counted);
    return switch (relation) {
      case LT -> Terms.not(atLeast.apply(bound));
      case LE -> Terms.not(atLeast.apply(bound + 1));
      case GT -> atLeast.apply(bound + 1);
      case GE -> atLeast.apply(bound);
      default -> Terms.apply(Op.AND, atLeast.apply(bound), Terms.not(atLeast.apply(bound + 1)));
    };
  }

  @Override
  protected Term combine(Term term, List<Term> children) {
    return Terms.withChildren(term, children);
  }
}
