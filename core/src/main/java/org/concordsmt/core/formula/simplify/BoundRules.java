package org.concordsmt.core.formula.simplify;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.core.formula.linear.Linear;
import org.concordsmt.core.formula.linear.Sums;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.jspecify.annotations.Nullable;

/** Drops the bounds on a sum or a bit-vector that other bounds on it imply. */
final class BoundRules {
  static final ImmutableList<Rule> ALL =
      ImmutableList.of(Rule.of("bounds-implied", BoundRules::implied, Op.AND, Op.OR));

  /** Orders the bounds from below by strength. Negated, it does so for those from above. */
  private static final Comparator<Bound> BY_POSITION =
      Comparator.comparing(Bound::value).thenComparing(Bound::shift);

  private BoundRules() {}

  /**
   * What an operand says of a subject.
   *
   * @param subject a linear form without a constant, or a bit-vector with its signedness
   * @param relation as between numbers; strict only for reals
   */
  private record Bound(Object subject, Op relation, Rational value, Term operand) {
    int shift() {
      return relation == Op.GT ? 1 : relation == Op.LT ? -1 : 0;
    }

    boolean is(Op... relations) {
      return List.of(relations).contains(relation);
    }
  }

  private record Vector(Term term, boolean signed) {}

  // (and (> x 5) (> x 3)), (and (> x 5) (< x 3)), (and (<= x 5) (>= x 5))
  // (> x 5), false, (= x 5); and their duals
  private static @Nullable Term implied(Term junction) {
    boolean dual = junction.op() == Op.OR;
    ListMultimap<Object, Bound> bounds = ArrayListMultimap.create();
    junction
        .operands()
        .forEach(
            operand -> bound(operand, dual).ifPresent(bound -> bounds.put(bound.subject(), bound)));
    Map<Term, Term> replacements = new HashMap<>();
    for (Collection<Bound> onOneSubject : bounds.asMap().values()) {
      if (onOneSubject.size() > 1 && !reduce(onOneSubject, dual, replacements)) {
        return Terms.bool(dual);
      }
    }
    return replacements.isEmpty()
        ? null
        : Terms.apply(
            junction.op(),
            Lists.transform(
                junction.operands(), operand -> replacements.getOrDefault(operand, operand)));
  }

  /** Notes what becomes of each operand that changes, and tells whether all can hold together. */
  private static boolean reduce(
      Collection<Bound> bounds, boolean dual, Map<Term, Term> replacements) {
    Comparator<Bound> equationsWin = Comparator.comparing(bound -> bound.is(Op.EQUAL));
    Bound lower =
        bounds.stream()
            .filter(bound -> bound.is(Op.GT, Op.GE, Op.EQUAL))
            .max(BY_POSITION.thenComparing(equationsWin))
            .orElse(null);
    Bound upper =
        bounds.stream()
            .filter(bound -> bound.is(Op.LT, Op.LE, Op.EQUAL))
            .max(BY_POSITION.reversed().thenComparing(equationsWin))
            .orElse(null);
    int room = lower == null || upper == null ? 1 : BY_POSITION.compare(upper, lower);
    if (room < 0) {
      return false;
    }
    for (Bound bound : bounds) {
      boolean cuts =
          bound.is(Op.DISTINCT)
              && (lower == null || BY_POSITION.compare(lower, bound) <= 0)
              && (upper == null || BY_POSITION.compare(bound, upper) <= 0);
      if (cuts && room == 0) {
        return false;
      }
      if (!cuts && !bound.equals(lower) && !bound.equals(upper)) {
        replacements.put(bound.operand(), Terms.bool(!dual));
      }
    }
    if (lower != null && upper != null && room == 0 && !lower.equals(upper)) {
      Term equation = equation(lower);
      replacements.put(lower.operand(), dual ? Terms.not(equation) : equation);
      replacements.put(upper.operand(), Terms.bool(!dual));
    }
    return true;
  }

  private static Term equation(Bound bound) {
    if (bound.subject() instanceof Vector vector) {
      return Terms.equal(
          vector.term(), Terms.bitvector(vector.term().sort().width(), bound.value().numerator()));
    }
    Linear form = (Linear) bound.subject();
    return Sums.compare(
        Op.EQUAL, form.minus(Linear.of(bound.value())), Sums.atoms(form).get(0).sort());
  }

  private static Optional<Bound> bound(Term operand, boolean negate) {
    Term atom = operand.op() == Op.NOT ? operand.child(0) : operand;
    Op written = atom.arity() == 2 ? relation(atom.op()) : null;
    if (written == null) {
      return Optional.empty();
    }
    Op relation = negate == (atom == operand) ? Sums.negated(written) : written;
    if (Sums.isNumber(atom.child(0))) {
      Linear form = ArithmeticRules.difference(atom.child(0), atom.child(1));
      if (form.isConstant()) {
        return Optional.empty();
      }
      boolean flip = form.coefficient(Sums.atoms(form).get(0)).signum() < 0;
      form = form.times(flip ? form.primitiveFactor().negate() : form.primitiveFactor());
      Bound bound =
          new Bound(
              new Linear(form.coefficients(), Rational.ZERO),
              flip ? Sums.mirrored(relation) : relation,
              form.constant().negate(),
              operand);
      return form.isIntegral() ? whole(bound) : Optional.of(bound);
    }
    int side = atom.child(0).op() == Op.LITERAL ? 0 : 1;
    if (atom.child(side).op() == Op.LITERAL
        && atom.child(side).literal() instanceof BitvectorValue bits) {
      boolean signed = Set.of(Op.BV_SLT, Op.BV_SLE, Op.BV_SGT, Op.BV_SGE).contains(atom.op());
      return whole(
          new Bound(
              new Vector(atom.child(1 - side), signed),
              side == 0 ? Sums.mirrored(relation) : relation,
              Rational.of(signed ? bits.signed() : bits.unsigned()),
              operand));
    }
    return Optional.empty();
  }

  /** Rounds a bound on whole numbers inwards. An equation with a fraction is left alone. */
  private static Optional<Bound> whole(Bound bound) {
    BigInteger floor = bound.value().floor();
    BigInteger ceiling = Sums.ceiling(bound.value());
    BiFunction<Op, BigInteger, Optional<Bound>> rounded =
        (relation, value) ->
            Optional.of(new Bound(bound.subject(), relation, Rational.of(value), bound.operand()));
    return switch (bound.relation()) {
      case LT -> rounded.apply(Op.LE, ceiling.subtract(BigInteger.ONE));
      case LE -> rounded.apply(Op.LE, floor);
      case GT -> rounded.apply(Op.GE, floor.add(BigInteger.ONE));
      case GE -> rounded.apply(Op.GE, ceiling);
      default -> bound.value().isInteger() ? Optional.of(bound) : Optional.empty();
    };
  }

  private static @Nullable Op relation(Op op) {
    return switch (op) {
      case LT, BV_ULT, BV_SLT -> Op.LT;
      case LE, BV_ULE, BV_SLE -> Op.LE;
      case GT, BV_UGT, BV_SGT -> Op.GT;
      case GE, BV_UGE, BV_SGE -> Op.GE;
      case EQUAL, DISTINCT -> op;
      default -> null;
    };
  }
}
