package org.concordsmt.core.reasoning.projection;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.linear.Linear;
import org.concordsmt.core.formula.linear.Sums;
import org.concordsmt.core.formula.term.Fold;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.reasoning.projection.Constraint.Relation;
import org.jspecify.annotations.Nullable;

/**
 * Turns arithmetic literals into constraints that hold in a model. Choices follow the model, and
 * quotients by constants become new atoms. Only terms with a variable to eliminate are opened so.
 */
final class Linearizer extends Fold<Linear> {
  private final Valuation model;
  private final Predicate<Term> mentionsEliminated;
  private final List<Constraint> constraints = new ArrayList<>();
  private final List<Term> conditions = new ArrayList<>();
  private final Set<Term> quotients = new LinkedHashSet<>();

  Linearizer(Valuation model, Predicate<Term> mentionsEliminated) {
    this.model = model;
    this.mentionsEliminated = mentionsEliminated;
  }

  List<Constraint> constraints() {
    return constraints;
  }

  /** Returns the atoms that the constraints define, and that must be eliminated too. */
  Set<Term> quotients() {
    return quotients;
  }

  /** Returns the conditions of the choices that were made since the last call. */
  List<Term> takeConditions() {
    List<Term> taken = List.copyOf(conditions);
    conditions.clear();
    return taken;
  }

  /** Adds constraints that imply the literal; false if it is no comparison of numbers. */
  boolean add(Term literal) {
    Term atom = literal.op() == Op.NOT ? literal.child(0) : literal;
    if (atom.arity() == 0 || !Sums.isNumber(atom.child(0))) {
      return false;
    }
    List<Term> operands = atom.operands();
    switch (atom.op()) {
      case DIVISIBLE -> {
        Linear dividend = apply(operands.get(0));
        BigInteger divisor = BigInteger.valueOf(atom.index(0));
        Rational remainder = Rational.of(valueOf(dividend).numerator().mod(divisor));
        constraints.add(Constraint.divisible(dividend.minus(Linear.of(remainder)), divisor));
      }
      case IS_INT -> order(apply(Terms.apply(Op.TO_INT, operands.get(0))), apply(operands.get(0)));
      case DISTINCT ->
          chain(
              operands.stream()
                  .map(this::apply)
                  .sorted(Comparator.comparing(this::valueOf))
                  .toList());
      case EQUAL -> chain(operands.stream().map(this::apply).toList());
      case LT, LE, GT, GE -> {
        for (int i = 1; i < operands.size(); i++) {
          compare(atom.op(), apply(operands.get(i - 1)), apply(operands.get(i)));
        }
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Returns the value of an atom, which must be rational. */
  Rational valueOf(Term atom) {
    Value value = model.valueOf(atom);
    if (value instanceof IntegerValue integer) {
      return Rational.of(integer.value());
    }
    if (value instanceof Rational fraction) {
      return fraction;
    }
    throw new UnsupportedFeatureException(
        "projection needs rational values, but " + atom + " is " + value);
  }

  private Rational valueOf(Linear form) {
    return form.valueAt(this::valueOf);
  }

  private void chain(List<Linear> forms) {
    for (int i = 1; i < forms.size(); i++) {
      order(forms.get(i - 1), forms.get(i));
    }
  }

  /** Records the comparison or its negation, whichever holds. */
  private void compare(Op op, Linear left, Linear right) {
    Linear difference = op == Op.LT || op == Op.LE ? left.minus(right) : right.minus(left);
    boolean strict = op == Op.LT || op == Op.GT;
    int sign = valueOf(difference).signum();
    boolean holds = strict ? sign < 0 : sign <= 0;
    constraints.add(
        Constraint.of(
            holds ? difference : difference.times(Linear.MINUS_ONE),
            holds == strict ? Relation.LESS : Relation.AT_MOST));
  }

  /** Records whether {@code left} is below, at or above {@code right}. */
  private void order(Linear left, Linear right) {
    Linear difference = left.minus(right);
    int sign = valueOf(difference).signum();
    constraints.add(
        Constraint.of(
            sign > 0 ? difference.times(Linear.MINUS_ONE) : difference,
            sign == 0 ? Relation.EQUAL : Relation.LESS));
  }

  @Override
  protected @Nullable Linear shortcut(Term term) {
    if (term.op() == Op.LITERAL && Sums.isNumber(term)) {
      return Linear.of(valueOf(term));
    }
    return switch (term.op()) {
      case ADD, SUB, NEG, MUL, TO_REAL, REAL_DIV -> null;
      case ITE -> Sums.isNumber(term) && mentionsEliminated.test(term) ? null : Linear.of(term);
      case ABS, INT_DIV, MOD, TO_INT -> mentionsEliminated.test(term) ? null : Linear.of(term);
      default -> Linear.of(term);
    };
  }

  @Override
  protected Linear combine(Term term, List<Linear> children) {
    Linear first = children.get(0);
    List<Linear> rest = children.subList(1, children.size());
    boolean constantDivisors =
        rest.stream().allMatch(form -> form.isConstant() && form.constant().signum() != 0);
    return switch (term.op()) {
      case ADD -> rest.stream().reduce(first, Linear::plus);
      case SUB -> rest.stream().reduce(first, Linear::minus);
      case NEG -> first.times(Linear.MINUS_ONE);
      case MUL ->
          children.stream().filter(form -> !form.isConstant()).count() > 1
              ? Linear.of(term)
              : rest.stream()
                  .reduce(
                      first,
                      (a, b) -> a.isConstant() ? b.times(a.constant()) : a.times(b.constant()));
      case REAL_DIV ->
          constantDivisors
              ? rest.stream().reduce(first, (a, b) -> a.times(Rational.ONE.divide(b.constant())))
              : Linear.of(term);
      case ITE -> {
        conditions.add(Implicant.literal(term.child(0), model));
        yield children.get(model.holds(term.child(0)) ? 1 : 2);
      }
      case ABS -> {
        compare(Op.GE, first, Linear.of(Rational.ZERO));
        yield valueOf(first).signum() >= 0 ? first : first.times(Linear.MINUS_ONE);
      }
      case TO_INT -> quotient(term, first, Rational.ONE);
      case INT_DIV, MOD -> {
        if (!constantDivisors || rest.size() > 1) {
          yield Linear.of(term);
        }
        Rational divisor = rest.get(0).constant();
        Linear quotient = quotient(Terms.apply(Op.INT_DIV, term.operands()), first, divisor);
        yield term.op() == Op.INT_DIV ? quotient : first.minus(quotient.times(divisor));
      }
      default -> first;
    };
  }

  private Linear quotient(Term atom, Linear dividend, Rational divisor) {
    if (quotients.add(atom)) {
      Linear remainder = dividend.minus(Linear.of(atom).times(divisor));
      constraints.add(Constraint.of(remainder.times(Linear.MINUS_ONE), Relation.AT_MOST));
      constraints.add(
          Constraint.of(
              remainder.minus(Linear.of(divisor.signum() < 0 ? divisor.negate() : divisor)),
              Relation.LESS));
    }
    return Linear.of(atom);
  }
}
