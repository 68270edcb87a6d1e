package org.concordsmt.core.text.smtlib.read;

import static org.concordsmt.core.text.smtlib.read.Operators.apply;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.SortMismatchException;
import org.concordsmt.api.StringValue;
import org.concordsmt.core.formula.term.Binders;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.concordsmt.core.text.smtlib.syntax.Digits;
import org.jspecify.annotations.Nullable;

/** The operators of dialects that have no row in the table, written with those that do. */
final class Desugaring {
  private Desugaring() {}

  /** Returns what a dialect means by an application, or null if the table decides. */
  static @Nullable Term of(Identifier identifier, List<Term> operands) {
    if (!identifier.indices().isEmpty()) {
      return indexed(identifier, operands);
    }
    String name = identifier.name();
    Term variadic = variadic(name, operands);
    if (variadic != null) {
      return variadic;
    }
    return switch (operands.size()) {
      case 0 -> constant(name, identifier.sort());
      case 1 -> unary(name, operands.get(0));
      case 2 -> binary(name, operands.get(0), operands.get(1));
      case 3 -> ternary(name, operands.get(0), operands.get(1), operands.get(2));
      default ->
          name.equals("eqrange") && operands.size() == 4 ? ArraySugar.equalInRange(operands) : null;
    };
  }

  /** Returns bound variables that capture none of those in some terms. */
  static List<Term> freshVariables(List<Sort<?>> sorts, List<Term> scope) {
    Set<Term> taken = new HashSet<>();
    scope.forEach(term -> taken.addAll(Binders.looseVariables(term)));
    List<Term> variables = new ArrayList<>();
    for (Sort<?> sort : sorts) {
      Term variable = Binders.freshVariable(Terms.boundVariable(sort, "i"), taken);
      taken.add(variable);
      variables.add(variable);
    }
    return variables;
  }

  private static @Nullable Term variadic(String name, List<Term> operands) {
    return switch (name) {
      case "tuple", "mkTuple" ->
          Member.construct(Sort.tuple(Lists.transform(operands, Term::sort)), 0, operands);
      case "set.insert", "insert" -> operands.size() < 2 ? null : insertAll(operands);
      case "select", "store", "union", "intersection", "setminus", "complement", "subset" ->
          operands.isEmpty() ? null : ArraySugar.of(name, operands);
      case "bag.difference_subtract",
          "bag.difference_remove",
          "rel.join",
          "rel.product",
          "table.product" ->
          operands.size() <= 2
              ? null
              : operands.stream()
                  .reduce(
                      (left, right) ->
                          Objects.requireNonNull(
                              Operators.apply(Identifier.of(name), List.of(left, right))))
                  .orElseThrow();
      case "mkbv" ->
          Terms.apply(Op.BV_CONCAT, Lists.transform(Lists.reverse(operands), Desugaring::bit));
      default -> null;
    };
  }

  private static Term insertAll(List<Term> operands) {
    Term set = operands.get(operands.size() - 1);
    for (Term element : Lists.reverse(operands.subList(0, operands.size() - 1))) {
      set = apply(Op.SET_INSERT, element, set);
    }
    return set;
  }

  private static @Nullable Term constant(String name, @Nullable Sort<?> sort) {
    return switch (name) {
      case "tuple.unit" -> Member.construct(Sort.tuple(List.of()), 0, List.of());
      case "nullable.null" ->
          sort == null || sort.kind() != SortKind.NULLABLE
              ? null
              : Member.construct(sort, 0, List.of());
      case "seq.empty" -> Sort.STRING.equals(sort) ? Terms.literal(StringValue.of("")) : null;
      case "euler" -> apply(Op.EXP, Terms.integer(1));
      default -> null;
    };
  }

  private static @Nullable Term unary(String name, Term a) {
    return switch (name) {
      case "to_real" -> a.sort().equals(Sort.REAL) ? a : null;
      case "to_int" -> a.sort().equals(Sort.INTEGER) ? a : null;
      case "bvinc" -> apply(Op.BV_ADD, a, Terms.bitvector(a.sort().width(), 1));
      case "bvdec" -> apply(Op.BV_SUB, a, Terms.bitvector(a.sort().width(), 1));
      case "nullable.some" -> Member.construct(Sort.nullable(a.sort()), 1, List.of(a));
      case "nullable.val" ->
          Terms.indexed(Op.SELECTOR, List.of(1, 0), ofKind(SortKind.NULLABLE, name, a));
      case "nullable.is_null" ->
          Terms.indexed(Op.TESTER, List.of(0), ofKind(SortKind.NULLABLE, name, a));
      case "nullable.is_some" ->
          Terms.indexed(Op.TESTER, List.of(1), ofKind(SortKind.NULLABLE, name, a));
      case "sinh" -> apply(Op.REAL_DIV, exponentials(Op.SUB, a), Terms.integer(2));
      case "cosh" -> apply(Op.REAL_DIV, exponentials(Op.ADD, a), Terms.integer(2));
      case "tanh" -> apply(Op.REAL_DIV, exponentials(Op.SUB, a), exponentials(Op.ADD, a));
      default -> null;
    };
  }

  private static Term exponentials(Op op, Term a) {
    return apply(op, apply(Op.EXP, a), apply(Op.EXP, apply(Op.NEG, a)));
  }

  private static @Nullable Term binary(String name, Term a, Term b) {
    return switch (name) {
      case "rem" ->
          apply(
              Op.ITE,
              apply(Op.GE, b, Terms.integer(0)),
              apply(Op.MOD, a, b),
              apply(Op.NEG, apply(Op.MOD, a, b)));
      case "**" ->
          a.sort().equals(Sort.INTEGER) && b.sort().equals(Sort.INTEGER)
              ? integerPower(a, b)
              : null;
      case "div_total" -> unlessZero(b, Terms.integer(0), apply(Op.INT_DIV, a, b));
      case "mod_total" -> unlessZero(b, a, apply(Op.MOD, a, b));
      case "/_total" -> unlessZero(b, Terms.integer(0), apply(Op.REAL_DIV, a, b));
      case "bvultbv" -> bit(apply(Op.BV_ULT, a, b));
      case "bvsltbv" -> bit(apply(Op.BV_SLT, a, b));
      case "bvumul_noovfl" -> Terms.not(apply(Op.BV_UMULO, a, b));
      case "bvsmul_noovfl" ->
          Terms.not(apply(Op.AND, apply(Op.BV_SMULO, a, b), Terms.equal(sign(a), sign(b))));
      case "bvsmul_noudfl" ->
          Terms.not(apply(Op.AND, apply(Op.BV_SMULO, a, b), apply(Op.DISTINCT, sign(a), sign(b))));
      case "str.indexof", "seq.indexof" ->
          Operators.apply(Identifier.of(name), List.of(a, b, Terms.integer(0)));
      case "re.loop" -> atLeast(count(b), a);
      case "seq.map" ->
          Operators.apply(Identifier.of(name), List.of(ArraySugar.toFunction(a, 1), b));
      case "re.^" -> Terms.indexed(Op.RE_POWER, List.of(count(b)), a);
      case "seq.nth" -> a.sort().equals(Sort.STRING) ? codeAt(a, b) : null;
      default -> null;
    };
  }

  /**
   * SMT-LIB 2.7 defines what {@link Op#POW} leaves open: a zeroth power is 1, and a negative one
   * divides 1.
   */
  private static Term integerPower(Term base, Term exponent) {
    Term one = Terms.integer(1);
    if (exponent.value().orElse(null) instanceof IntegerValue number) {
      Term power = apply(Op.POW, base, Terms.integer(number.value().abs()));
      int sign = number.value().signum();
      return sign == 0 ? one : sign > 0 ? power : apply(Op.INT_DIV, one, power);
    }
    Term power = apply(Op.POW, base, apply(Op.ABS, exponent));
    return unlessZero(
        exponent,
        one,
        Terms.ite(apply(Op.GT, exponent, Terms.integer(0)), power, apply(Op.INT_DIV, one, power)));
  }

  /** Returns the code at a position of a string; outside the string, a free function gives it. */
  private static Term codeAt(Term string, Term position) {
    Term code = apply(Op.STR_TO_CODE, apply(Op.STR_AT, string, position));
    Term outside =
        Terms.variable(
            Sort.function(List.of(Sort.STRING, Sort.INTEGER), Sort.INTEGER), "str.nth-outside");
    return Terms.ite(
        apply(Op.GE, code, Terms.integer(0)), code, apply(Op.APPLY, outside, string, position));
  }

  private static @Nullable Term ternary(String name, Term a, Term b, Term c) {
    return switch (name) {
      case "seq.foldl", "seq.fold_left" ->
          Operators.apply(Identifier.of(name), List.of(ArraySugar.toFunction(a, 2), b, c));
      case "bvite" -> Terms.ite(isSet(a), b, c);
      case "re.loop" -> Terms.indexed(Op.RE_LOOP, List.of(count(b), count(c)), a);
      default -> null;
    };
  }

  private static @Nullable Term indexed(Identifier identifier, List<Term> operands) {
    String name = identifier.name();
    if (name.equals("emp") && operands.isEmpty()) {
      return Terms.apply(Op.SEP_EMP);
    }
    if (name.equals("to_fp") && operands.size() == 3) {
      return apply(
          Op.FP_FROM_REAL,
          identifier.numbers(),
          List.of(operands.get(0), scaled(operands.get(1), operands.get(2))));
    }
    if (name.equals("tuple.update") && operands.size() == 2) {
      return new Member(
              ofKind(SortKind.TUPLE, name, operands.get(0)).sort(),
              0,
              field(identifier, operands.get(0)))
          .update(operands.get(0), operands.get(1));
    }
    if (operands.size() != 1 || identifier.indices().size() != 1) {
      return null;
    }
    Term a = operands.get(0);
    return switch (name) {
      case "tuple.select", "tupSel" ->
          Terms.indexed(
              Op.SELECTOR, List.of(0, field(identifier, ofKind(SortKind.TUPLE, name, a))), a);
      case "bit2bool", "bitOf", "@bit" ->
          isSet(bitAt(ExpressionReader.index(identifier.index()), a));
      case "bv2int" -> apply(Op.UBV_TO_INT, a);
      case "re.loop" -> atLeast(ExpressionReader.index(identifier.index()), a);
      case "divisible", "rotate_left", "rotate_right" ->
          withHugeIndex(name, ExpressionReader.integer(identifier.index()), a);
      default -> null;
    };
  }

  private static int field(Identifier identifier, Term tuple) {
    int position = ExpressionReader.index(identifier.index());
    if (position < 0 || position >= tuple.sort().arguments().size()) {
      throw new InvalidArgumentException(tuple.sort() + " has no field " + position);
    }
    return position;
  }

  private static @Nullable Term withHugeIndex(String name, BigInteger index, Term a) {
    if (index.bitLength() < Integer.SIZE || index.signum() < 0) {
      return null;
    }
    if (name.equals("divisible")) {
      return Terms.equal(apply(Op.MOD, a, Terms.integer(index)), Terms.integer(0));
    }
    return Terms.indexed(
        name.equals("rotate_left") ? Op.BV_ROTATE_LEFT : Op.BV_ROTATE_RIGHT,
        List.of(index.mod(BigInteger.valueOf(a.sort().width())).intValue()),
        a);
  }

  /** Returns a real times two to an integer; they may come in either order. */
  private static Term scaled(Term first, Term second) {
    boolean exponentFirst = first.sort().equals(Sort.INTEGER) && second.sort().equals(Sort.REAL);
    int exponent = count(exponentFirst ? first : second);
    if (Math.abs((long) exponent) > Digits.LIMIT) {
      throw new LimitExceededException(
          "the exponent " + exponent + " is above the limit of " + Digits.LIMIT);
    }
    Rational power = Rational.of(BigInteger.ONE.shiftLeft(Math.abs(exponent)));
    return apply(
        Op.REAL_DIV,
        exponentFirst ? second : first,
        Terms.literal(exponent < 0 ? power : Rational.ONE.divide(power)));
  }

  private static int count(Term term) {
    if (Coercions.to(Sort.INTEGER, term).value().orElse(null) instanceof IntegerValue number
        && number.value().bitLength() < Integer.SIZE) {
      return number.value().intValue();
    }
    throw new InvalidArgumentException("expected a small numeral, but found " + term);
  }

  private static Term atLeast(int count, Term language) {
    return apply(
        Op.RE_CONCAT,
        Terms.indexed(Op.RE_POWER, List.of(count), language),
        apply(Op.RE_STAR, language));
  }

  private static Term unlessZero(Term divisor, Term atZero, Term otherwise) {
    return apply(Op.ITE, apply(Op.EQUAL, divisor, Terms.integer(0)), atZero, otherwise);
  }

  private static Term bit(Term condition) {
    return Terms.ite(condition, Terms.bitvector(1, 1), Terms.bitvector(1, 0));
  }

  private static Term isSet(Term bit) {
    return Terms.equal(bit, Terms.bitvector(1, 1));
  }

  private static Term sign(Term vector) {
    return bitAt(vector.sort().width() - 1, vector);
  }

  private static Term bitAt(int position, Term vector) {
    return Terms.indexed(Op.BV_EXTRACT, List.of(position, position), vector);
  }

  private static Term ofKind(SortKind kind, String operator, Term operand) {
    if (operand.sort().kind() != kind) {
      throw new SortMismatchException(
          "%s needs a %s, but its operand has sort %s"
              .formatted(operator, kind.name().toLowerCase(Locale.ROOT), operand.sort()));
    }
    return operand;
  }
}
