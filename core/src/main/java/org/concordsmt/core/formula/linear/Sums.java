package org.concordsmt.core.formula.linear;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.graph.Traverser;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.concordsmt.api.Formula;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;

/** Reads terms as linear forms, and writes forms as terms. */
public final class Sums {
  private Sums() {}

  /** Tells whether a term is an integer or a real. */
  public static boolean isNumber(Term term) {
    return term.sort().kind() == SortKind.INTEGER || term.sort().kind() == SortKind.REAL;
  }

  /** Returns the least integer that is not below a number. */
  public static BigInteger ceiling(Rational value) {
    return value.negate().floor().negate();
  }

  /** Returns the value of an integer or rational literal. */
  public static Optional<Rational> number(Term term) {
    if (term.op() != Op.LITERAL) {
      return Optional.empty();
    }
    return term.literal() instanceof IntegerValue integer
        ? Optional.of(Rational.of(integer.value()))
        : term.literal() instanceof Rational fraction ? Optional.of(fraction) : Optional.empty();
  }

  /** Returns a literal of the sort of the integers or the reals. */
  public static Term literal(Sort<?> sort, Rational value) {
    return sort.kind() == SortKind.INTEGER
        ? Terms.integer(value.numerator())
        : Terms.literal(value);
  }

  /** Reads an integer or real through all its sums and multiples, in linear time. */
  public static Linear read(Term root) {
    return read(root, Integer.MAX_VALUE);
  }

  /** As {@link #read(Term)}, but an inner sum of more than {@code widest} operands is an atom. */
  public static Linear read(Term root, int widest) {
    Function<Term, List<Term>> parts =
        term -> term == root || term.arity() <= widest ? summands(term) : List.of();
    List<Term> order =
        ImmutableList.copyOf(Traverser.<Term>forGraph(parts::apply).depthFirstPostOrder(root));
    Map<Term, Rational> factors = new HashMap<>(Map.of(root, Rational.ONE));
    for (Term term : Lists.reverse(order)) {
      Rational factor = Objects.requireNonNull(factors.get(term));
      List<Term> summands = parts.apply(term);
      for (int i = 0; i < summands.size(); i++) {
        factors.merge(summands.get(i), factor.multiply(factorOf(term, i)), Rational::add);
      }
    }
    ImmutableMap.Builder<Term, Rational> coefficients = ImmutableMap.builder();
    Rational constant = Rational.ZERO;
    for (Term term : order) {
      Rational factor = Objects.requireNonNull(factors.get(term));
      Optional<Rational> number = number(term);
      if (number.isPresent()) {
        constant = constant.add(factor.multiply(number.get()));
      } else if (factor.signum() != 0 && parts.apply(term).isEmpty()) {
        coefficients.put(term, factor);
      }
    }
    return new Linear(coefficients.buildOrThrow(), constant);
  }

  /** Returns the terms of whose multiples a node is the sum; none for an atom. */
  private static List<Term> summands(Term term) {
    return switch (term.op()) {
      case ADD, SUB, NEG -> term.operands();
      case MUL -> {
        List<Term> rest =
            term.operands().stream().filter(factor -> number(factor).isEmpty()).toList();
        yield rest.size() == term.arity()
            ? List.of()
            : List.of(
                rest.isEmpty() ? literal(term.sort(), Rational.ONE) : Terms.apply(Op.MUL, rest));
      }
      case REAL_DIV ->
          term.arity() == 2 && number(term.child(1)).filter(by -> by.signum() != 0).isPresent()
              ? List.of(term.child(0))
              : List.of();
      default -> List.of();
    };
  }

  private static Rational factorOf(Term term, int position) {
    return switch (term.op()) {
      case NEG -> Linear.MINUS_ONE;
      case SUB -> position == 0 ? Rational.ONE : Linear.MINUS_ONE;
      case MUL ->
          term.operands().stream()
              .flatMap(factor -> number(factor).stream())
              .reduce(Rational.ONE, Rational::multiply);
      case REAL_DIV -> Rational.ONE.divide(number(term.child(1)).orElseThrow());
      default -> Rational.ONE;
    };
  }

  /** Returns the atoms of a form in the order in which they are written. */
  public static List<Term> atoms(Linear form) {
    return form.coefficients().keySet().stream().sorted(Formula.order()).toList();
  }

  /**
   * Writes a form whose atoms have this sort: the atoms that are added, the constant, and the atoms
   * that are subtracted. Equal forms give the same term.
   */
  public static Term write(Linear form, Sort<?> sort) {
    List<Term> added = new ArrayList<>();
    List<Term> subtracted = new ArrayList<>();
    for (Term atom : atoms(form)) {
      Rational factor = form.coefficient(atom);
      boolean alone = form.coefficients().size() == 1 && form.constant().signum() == 0;
      if (factor.signum() > 0 || (alone && !factor.equals(Linear.MINUS_ONE))) {
        added.add(multiple(factor, atom));
      } else {
        subtracted.add(multiple(factor.negate(), atom));
      }
    }
    if (form.constant().signum() != 0 || form.isConstant()) {
      added.add(literal(sort, form.constant()));
    }
    if (added.isEmpty()) {
      return Terms.apply(Op.NEG, Terms.apply(Op.ADD, subtracted));
    }
    Term sum = Terms.apply(Op.ADD, added);
    subtracted.add(0, sum);
    return subtracted.size() == 1 ? sum : Terms.apply(Op.SUB, subtracted);
  }

  private static Term multiple(Rational factor, Term atom) {
    List<Term> factors = new ArrayList<>(List.of(literal(atom.sort(), factor)));
    factors.addAll(atom.op() == Op.MUL ? atom.operands() : List.of(atom));
    return factor.equals(Rational.ONE) ? atom : Terms.apply(Op.MUL, factors);
  }

  /** Writes that a form compares so with zero, with only positive coefficients on either side. */
  public static Term compare(Op relation, Linear form, Sort<?> sort) {
    Linear left =
        new Linear(
            ImmutableMap.copyOf(
                Maps.filterValues(form.coefficients(), factor -> factor.signum() > 0)),
            Rational.ZERO);
    Linear right = left.minus(form);
    return left.isConstant() && !right.isConstant()
        ? compare(mirrored(relation), form.times(Linear.MINUS_ONE), sort)
        : Terms.apply(relation, write(left, sort), write(right, sort));
  }

  /** Returns the comparison of numbers that holds exactly where this one does not. */
  public static Op negated(Op relation) {
    return switch (relation) {
      case LT -> Op.GE;
      case LE -> Op.GT;
      case GT -> Op.LE;
      case GE -> Op.LT;
      case EQUAL -> Op.DISTINCT;
      default -> Op.EQUAL;
    };
  }

  /** Returns the relation that holds with the sides swapped. */
  public static Op mirrored(Op relation) {
    return switch (relation) {
      case LT -> Op.GT;
      case LE -> Op.GE;
      case GT -> Op.LT;
      case GE -> Op.LE;
      default -> relation;
    };
  }
}
