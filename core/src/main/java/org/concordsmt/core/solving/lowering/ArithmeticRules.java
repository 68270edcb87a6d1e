package org.concordsmt.core.solving.lowering;

import static org.concordsmt.core.formula.term.Terms.apply;
import static org.concordsmt.core.formula.term.Terms.equal;
import static org.concordsmt.core.formula.term.Terms.integer;
import static org.concordsmt.core.formula.term.Terms.ite;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.stream.IntStream;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.formula.logic.Features;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.jspecify.annotations.Nullable;

/** Derived operators of arithmetic, and the conversions between integers and bit-vectors. */
final class ArithmeticRules {
  /** Solvers multiply a power out, so a larger exponent is refused. */
  private static final int MAX_EXPONENT_BITS = 16;

  private ArithmeticRules() {}

  static @Nullable Term rewrite(Term term) {
    Term a = term.child(0);
    return switch (term.op()) {
      case ABS -> ite(apply(Op.LT, a, like(a, 0)), apply(Op.NEG, a), a);
      case DIVISIBLE -> equal(apply(Op.MOD, a, integer(term.index(0))), integer(0));
      case IS_INT -> equal(apply(Op.TO_REAL, apply(Op.TO_INT, a)), a);
      case POW ->
          a.sort().equals(Sort.INTEGER) && term.child(1).op() != Op.LITERAL
              ? symbolicPower(term)
              : Features.wholeNumber(term.child(1))
                  .filter(n -> n.bitLength() <= MAX_EXPONENT_BITS)
                  .map(n -> power(term, n.intValue()))
                  .orElse(null);
      case UBV_TO_INT ->
          apply(
              Op.ADD,
              IntStream.range(0, a.sort().width()).mapToObj(i -> weightOf(a, i, i)).toList());
      case SBV_TO_INT ->
          apply(
              Op.SUB, apply(Op.UBV_TO_INT, a), weightOf(a, a.sort().width() - 1, a.sort().width()));
      case INT_TO_BV ->
          apply(
              Op.BV_CONCAT,
              Lists.reverse(IntStream.range(0, term.index(0)).mapToObj(i -> bitOf(a, i)).toList()));
      case INT_AND ->
          apply(
              Op.UBV_TO_INT,
              apply(
                  Op.BV_AND,
                  Terms.indexed(Op.INT_TO_BV, term.indices(), a),
                  Terms.indexed(Op.INT_TO_BV, term.indices(), term.child(1))));
      case POW2 -> powerOfTwo(a);
      case LOG2 ->
          Recursion.call(
              "log2",
              Sort.INTEGER,
              a,
              (self, n) ->
                  ite(
                      apply(Op.LT, n, integer(2)),
                      integer(0),
                      apply(Op.ADD, integer(1), self.apply(apply(Op.INT_DIV, n, integer(2))))));
      default -> null;
    };
  }

  private static Term powerOfTwo(Term exponent) {
    BigInteger known = Features.wholeNumber(exponent).orElse(BigInteger.ZERO);
    if (known.signum() > 0 && known.bitLength() <= MAX_EXPONENT_BITS) {
      return integer(BigInteger.ONE.shiftLeft(known.intValue()));
    }
    return Recursion.call(
        "pow2",
        Sort.INTEGER,
        exponent,
        (self, n) ->
            ite(
                apply(Op.LT, n, integer(0)),
                integer(0),
                ite(
                    equal(n, integer(0)),
                    integer(1),
                    apply(Op.MUL, integer(2), self.apply(apply(Op.SUB, n, integer(1)))))));
  }

  /** Writes arcsec by arccos, or arccsc by arcsin. */
  static Term ofTheReciprocal(Op inverse, Term term) {
    Term x = term.child(0);
    Term open = Helpers.call(term.op().smtName(), term.operands(), Sort.REAL);
    return ite(
        apply(Op.LT, like(x, -1), x, like(x, 1)),
        open,
        apply(inverse, apply(Op.REAL_DIV, like(x, 1), x)));
  }

  static Term arccotangent(Term term) {
    Term x = term.child(0);
    return apply(Op.SUB, apply(Op.REAL_DIV, apply(Op.PI), like(x, 2)), apply(Op.ARCTAN, x));
  }

  private static Term like(Term number, long value) {
    return number.sort().kind() == SortKind.INTEGER
        ? integer(value)
        : Terms.literal(Rational.of(value, 1));
  }

  private static Term power(Term term, int exponent) {
    Term base = term.child(0);
    Term product = like(base, 1);
    Term square = base;
    for (int rest = Math.abs(exponent); rest > 0; rest >>= 1) {
      product = (rest & 1) == 0 ? product : apply(Op.MUL, product, square);
      square = apply(Op.MUL, square, square);
    }
    if (exponent > 0) {
      return product;
    }
    Term open = openPower(term);
    if (exponent < 0 && base.sort().kind() == SortKind.INTEGER) {
      return open;
    }
    return ite(
        equal(base, like(base, 0)),
        open,
        apply(exponent == 0 ? Op.MUL : Op.REAL_DIV, like(base, 1), product));
  }

  private static Term openPower(Term term) {
    return Helpers.call("power", term.operands(), term.sort());
  }

  private static Term symbolicPower(Term term) {
    Term base = term.child(0);
    Term exponent = term.child(1);
    Term specified =
        apply(
            Op.OR,
            apply(Op.GT, exponent, integer(0)),
            apply(Op.AND, equal(exponent, integer(0)), Terms.not(equal(base, integer(0)))));
    BigInteger number = Features.wholeNumber(base).orElse(BigInteger.ZERO);
    Term power =
        number.signum() > 0 && number.bitCount() == 1
            ? apply(Op.POW2, apply(Op.MUL, integer(number.getLowestSetBit()), exponent))
            : Recursion.callWith(
                "natural-power",
                Sort.INTEGER,
                exponent,
                base,
                (self, n, b) ->
                    ite(
                        apply(Op.LE, n, integer(0)),
                        integer(1),
                        apply(Op.MUL, b, self.apply(apply(Op.SUB, n, integer(1))))));
    return ite(specified, power, openPower(term));
  }

  private static Term weightOf(Term vector, int bit, int power) {
    return ite(
        BitvectorRules.isSet(vector, bit), integer(BigInteger.ONE.shiftLeft(power)), integer(0));
  }

  private static Term bitOf(Term number, int bit) {
    Term shifted = apply(Op.INT_DIV, number, integer(BigInteger.ONE.shiftLeft(bit)));
    return BitvectorRules.toBit(equal(apply(Op.MOD, shifted, integer(2)), integer(1)));
  }
}
