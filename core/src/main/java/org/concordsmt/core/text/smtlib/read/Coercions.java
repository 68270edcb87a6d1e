package org.concordsmt.core.text.smtlib.read;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.SortMismatchException;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;

/** The conversions that scripts leave implicit: integers to reals, and lambdas to arrays. */
final class Coercions {
  private static final int MOST_SEARCHED_OPERANDS = 8;

  private Coercions() {}

  /** Returns the term under a sort if a conversion gives it that sort, and else as it is. */
  static Term to(Sort<?> wanted, Term term) {
    SortKind kind = term.sort().kind();
    if (kind == SortKind.INTEGER && wanted.kind() == SortKind.REAL) {
      return toReal(term);
    }
    if (kind == SortKind.REAL && wanted.kind() == SortKind.INTEGER) {
      return toInteger(term);
    }
    return kind == SortKind.FUNCTION && wanted.kind() == SortKind.ARRAY ? toArray(term) : term;
  }

  /** Converts each term to the sort at its position, as far as there is one. */
  static List<Term> to(List<Sort<?>> wanted, List<Term> terms) {
    List<Term> converted = new ArrayList<>(terms);
    for (int i = 0; i < Math.min(wanted.size(), terms.size()); i++) {
      converted.set(i, to(wanted.get(i), terms.get(i)));
    }
    return converted;
  }

  /** Converts a term, and refuses it unless it then has the sort; {@code what} names it. */
  static Term require(Sort<?> wanted, Term term, String what) {
    Term converted = to(wanted, term);
    if (!converted.sort().equals(wanted)) {
      throw new SortMismatchException(
          what + " must have sort " + wanted + ", but has sort " + term.sort());
    }
    return converted;
  }

  static Term toReal(Term term) {
    if (term.sort().kind() != SortKind.INTEGER) {
      return term;
    }
    return term.op() == Op.LITERAL
        ? Terms.literal(Rational.of(((IntegerValue) term.literal()).value()))
        : Terms.apply(Op.TO_REAL, term);
  }

  /** Takes back a numeral that the logic made real. */
  private static Term toInteger(Term term) {
    return term.op() == Op.LITERAL
            && term.literal() instanceof Rational number
            && number.isInteger()
        ? Terms.integer(number.numerator())
        : term;
  }

  /** Returns a function as an array, nested if it has several parameters. */
  static Term toArray(Term term) {
    if (term.sort().kind() != SortKind.FUNCTION) {
      return term;
    }
    if (term.sort().parameterSorts().size() == 1) {
      return Terms.apply(Op.AS_ARRAY, term);
    }
    List<Term> variables =
        term.op() == Op.LAMBDA
            ? term.boundVariables()
            : Desugaring.freshVariables(term.sort().parameterSorts(), List.of(term));
    Term array = toArray(term.op() == Op.LAMBDA ? term.body() : Terms.call(term, variables));
    for (Term variable : Lists.reverse(variables)) {
      array =
          Terms.apply(Op.AS_ARRAY, Binders.bind(Op.LAMBDA, List.of(variable), array, List.of()));
    }
    return array;
  }

  /** Returns the operands of an operator, converted where it would refuse them. */
  static List<Term> operandsOf(Op op, List<Term> operands) {
    boolean convertible = false;
    for (Term operand : operands) {
      SortKind kind = operand.sort().kind();
      convertible |= kind == SortKind.INTEGER || kind == SortKind.REAL || kind == SortKind.FUNCTION;
    }
    if (!convertible) {
      return operands;
    }
    return switch (op) {
      case EQUAL, DISTINCT, ITE, ADD, SUB, MUL, POW, LT, LE, GT, GE -> unified(operands);
      case REAL_DIV -> Lists.transform(operands, Coercions::toReal);
      case APPLY ->
          operands.get(0).sort().kind() == SortKind.FUNCTION
              ? to(
                  ImmutableList.<Sort<?>>builder()
                      .add(operands.get(0).sort())
                      .addAll(operands.get(0).sort().parameterSorts())
                      .build(),
                  operands)
              : operands;
      case SET_MEMBER, SET_INSERT, BAG_MEMBER, BAG_COUNT ->
          to(operands.get(operands.size() - 1).sort().arguments(), operands);
      default ->
          operands.size() > MOST_SEARCHED_OPERANDS || accepts(op, operands)
              ? operands
              : searched(op, operands);
    };
  }

  private static List<Term> unified(List<Term> operands) {
    Sort<?> common = null;
    for (Term operand : operands) {
      if (operand.sort().kind() == SortKind.REAL || operand.sort().kind() == SortKind.ARRAY) {
        common = operand.sort();
      }
    }
    return common == null ? operands : to(Collections.nCopies(operands.size(), common), operands);
  }

  private static List<Term> searched(Op op, List<Term> operands) {
    List<Term> converted = new ArrayList<>(operands);
    for (int i = 0; i < operands.size(); i++) {
      Term operand = operands.get(i);
      if (!accepts(op, converted.subList(0, i + 1))) {
        converted.set(
            i,
            operand.sort().kind() == SortKind.REAL ? toInteger(operand) : toArray(toReal(operand)));
        if (!accepts(op, converted.subList(0, i + 1))) {
          converted.set(i, operand);
          break;
        }
      }
    }
    return converted;
  }

  private static boolean accepts(Op op, List<Term> operands) {
    return op.acceptsLeading(Lists.transform(operands, Term::sort));
  }
}
