package org.concordsmt.javasmt.bridge;

import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.SortKind;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.sosy_lab.java_smt.api.IntegerFormulaManager;
import org.sosy_lab.java_smt.api.NumeralFormula;
import org.sosy_lab.java_smt.api.NumeralFormula.IntegerFormula;
import org.sosy_lab.java_smt.api.NumeralFormula.RationalFormula;
import org.sosy_lab.java_smt.api.RationalFormulaManager;
import org.sosy_lab.java_smt.basicimpl.AbstractNumeralFormulaManager;
import org.sosy_lab.java_smt.basicimpl.AbstractNumeralFormulaManager.NonLinearArithmetic;

/** What integers and rationals share. The operands of rationals may be integers. */
abstract class Numerals<P extends NumeralFormula, R extends NumeralFormula>
    extends AbstractNumeralFormulaManager<Term, Sort<?>, Symbols, P, R, Head> {
  private final Sort<?> sort;

  private Numerals(TermCreator creator, NonLinearArithmetic nonLinear, Sort<?> sort) {
    super(creator, nonLinear);
    this.sort = sort;
  }

  abstract Term number(org.concordsmt.api.Rational value);

  final Term apply(Op op, List<Term> operands) {
    return Terms.apply(op, Lists.transform(operands, operand -> TermCreator.widen(operand, sort)));
  }

  /** Integers compare as they are, also in the manager of rationals. */
  private Term compare(Op op, List<Term> operands) {
    return operands.stream().allMatch(operand -> operand.sort().kind() == SortKind.INTEGER)
        ? Terms.apply(op, operands)
        : apply(op, operands);
  }

  @Override
  protected boolean isNumeral(Term term) {
    return term.op() == Op.LITERAL;
  }

  @Override
  protected Term makeNumberImpl(long value) {
    return makeNumberImpl(BigInteger.valueOf(value));
  }

  @Override
  protected Term makeNumberImpl(BigInteger value) {
    return number(org.concordsmt.api.Rational.of(value));
  }

  @Override
  protected Term makeNumberImpl(String value) {
    return number(JavaValues.parse(value));
  }

  @Override
  protected Term makeNumberImpl(double value) {
    return makeNumberImpl(BigDecimal.valueOf(value));
  }

  @Override
  protected Term makeNumberImpl(BigDecimal value) {
    return number(org.concordsmt.api.Rational.of(value));
  }

  @Override
  protected Term makeVariableImpl(String name) {
    return formulaCreator.makeVariable(sort, name);
  }

  @Override
  protected Term negate(Term number) {
    return apply(Op.NEG, List.of(number));
  }

  @Override
  protected Term add(Term left, Term right) {
    return apply(Op.ADD, List.of(left, right));
  }

  @Override
  protected Term sumImpl(List<Term> operands) {
    return operands.isEmpty() ? makeNumberImpl(0) : apply(Op.ADD, operands);
  }

  @Override
  protected Term subtract(Term left, Term right) {
    return apply(Op.SUB, List.of(left, right));
  }

  @Override
  protected Term multiply(Term left, Term right) {
    return apply(Op.MUL, List.of(left, right));
  }

  @Override
  protected Term divide(Term left, Term right) {
    return apply(sort.kind() == SortKind.REAL ? Op.REAL_DIV : Op.INT_DIV, List.of(left, right));
  }

  @Override
  protected Term equal(Term left, Term right) {
    return compare(Op.EQUAL, List.of(left, right));
  }

  @Override
  protected Term distinctImpl(List<Term> operands) {
    return compare(Op.DISTINCT, operands);
  }

  @Override
  protected Term greaterThan(Term left, Term right) {
    return compare(Op.GT, List.of(left, right));
  }

  @Override
  protected Term greaterOrEquals(Term left, Term right) {
    return compare(Op.GE, List.of(left, right));
  }

  @Override
  protected Term lessThan(Term left, Term right) {
    return compare(Op.LT, List.of(left, right));
  }

  @Override
  protected Term lessOrEquals(Term left, Term right) {
    return compare(Op.LE, List.of(left, right));
  }

  @Override
  protected Term floor(Term number) {
    return Terms.apply(Op.TO_INT, number);
  }

  /**
   * Integers. A number that is not whole is rounded down, but a double towards zero, as in JavaSMT.
   */
  static final class Integers extends Numerals<IntegerFormula, IntegerFormula>
      implements IntegerFormulaManager {
    Integers(TermCreator creator, NonLinearArithmetic nonLinear) {
      super(creator, nonLinear, Sort.INTEGER);
    }

    @Override
    Term number(org.concordsmt.api.Rational value) {
      return Terms.integer(value.floor());
    }

    @Override
    protected Term makeNumberImpl(double value) {
      return Terms.integer(new BigDecimal(value).toBigInteger());
    }

    @Override
    protected Term modulo(Term left, Term right) {
      return Terms.apply(Op.MOD, left, right);
    }

    @Override
    protected Term modularCongruence(Term left, Term right, long modulus) {
      return modularCongruence(left, right, BigInteger.valueOf(modulus));
    }

    @Override
    protected Term modularCongruence(Term left, Term right, BigInteger modulus) {
      return equal(modulo(subtract(left, right), Terms.integer(modulus)), Terms.integer(0));
    }
  }

  /** Rationals, which are Concord's reals. */
  static final class Rationals extends Numerals<NumeralFormula, RationalFormula>
      implements RationalFormulaManager {
    Rationals(TermCreator creator, NonLinearArithmetic nonLinear) {
      super(creator, nonLinear, Sort.REAL);
    }

    @Override
    Term number(org.concordsmt.api.Rational value) {
      return Terms.literal(value);
    }
  }
}
