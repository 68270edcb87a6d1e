package org.concordsmt.javasmt.bridge;

import java.math.BigInteger;
import java.util.List;
import org.concordsmt.api.FloatingPointValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.RoundingMode;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.sosy_lab.java_smt.api.FloatingPointRoundingMode;
import org.sosy_lab.java_smt.api.FormulaType;
import org.sosy_lab.java_smt.api.FormulaType.FloatingPointType;
import org.sosy_lab.java_smt.basicimpl.AbstractFloatingPointFormulaManager;

/** JavaSMT's floating-point operations. Literals are rounded once, exactly. */
final class Floats extends AbstractFloatingPointFormulaManager<Term, Sort<?>, Symbols, Head> {
  private final FloatingPointRoundingMode defaultMode;

  Floats(TermCreator creator, FloatingPointRoundingMode defaultMode) {
    super(creator);
    this.defaultMode = defaultMode;
  }

  @Override
  protected Term getDefaultRoundingMode() {
    return getRoundingModeImpl(defaultMode);
  }

  @Override
  protected Term getRoundingModeImpl(FloatingPointRoundingMode mode) {
    return Terms.literal(RoundingMode.valueOf(mode.name()));
  }

  @Override
  protected Term makeNumberImpl(double value, FloatingPointType type, Term mode) {
    return Terms.literal(
        FloatingPointValue.of(value).convert(Types.sort(type), (RoundingMode) mode.literal()));
  }

  @Override
  protected Term makeNumberImpl(
      BigInteger exponent, BigInteger mantissa, boolean negative, FloatingPointType type) {
    return Terms.apply(
        Op.FP_FROM_PARTS,
        Terms.bitvector(1, negative ? 1 : 0),
        Terms.bitvector(type.getExponentSize(), exponent),
        Terms.bitvector(type.getMantissaSize(), mantissa));
  }

  @Override
  protected Term makeNumberAndRound(String number, FloatingPointType type, Term mode) {
    org.concordsmt.api.Rational value = JavaValues.parse(number);
    return Terms.literal(
        value.signum() == 0
            ? FloatingPointValue.zero(Types.sort(type), number.startsWith("-"))
            : FloatingPointValue.round(Types.sort(type), (RoundingMode) mode.literal(), value));
  }

  @Override
  protected Term makeVariableImpl(String name, FloatingPointType type) {
    return formulaCreator.makeVariable(Types.sort(type), name);
  }

  @Override
  protected Term makePlusInfinityImpl(FloatingPointType type) {
    return Terms.literal(FloatingPointValue.infinity(Types.sort(type), false));
  }

  @Override
  protected Term makeMinusInfinityImpl(FloatingPointType type) {
    return Terms.literal(FloatingPointValue.infinity(Types.sort(type), true));
  }

  @Override
  protected Term makeNaNImpl(FloatingPointType type) {
    return Terms.literal(FloatingPointValue.nan(Types.sort(type)));
  }

  @Override
  protected Term castToImpl(Term number, boolean signed, FormulaType<?> target, Term mode) {
    Sort<?> sort = Types.sort(target);
    return switch (sort.kind()) {
      case FLOATING_POINT -> castFromImpl(number, signed, (FloatingPointType) target, mode);
      case BITVECTOR ->
          TermCreator.make(
              signed ? Op.FP_TO_SBV : Op.FP_TO_UBV, List.of(sort.width()), mode, number);
      case REAL -> Terms.apply(Op.FP_TO_REAL, number);
      case INTEGER ->
          Terms.apply(
              Op.TO_INT,
              Terms.apply(Op.FP_TO_REAL, Terms.apply(Op.FP_ROUND_TO_INTEGRAL, mode, number)));
      default -> throw new IllegalArgumentException("a float cannot be cast to " + target);
    };
  }

  @Override
  protected Term castFromImpl(Term source, boolean signed, FloatingPointType target, Term mode) {
    Op op =
        switch (source.sort().kind()) {
          case FLOATING_POINT -> Op.FP_FROM_FP;
          case BITVECTOR -> signed ? Op.FP_FROM_SBV : Op.FP_FROM_UBV;
          case INTEGER, REAL -> Op.FP_FROM_REAL;
          default ->
              throw new IllegalArgumentException(
                  Types.type(source.sort()) + " cannot be cast to a float");
        };
    return TermCreator.make(op, format(target), mode, TermCreator.widen(source, Sort.REAL));
  }

  private static List<Integer> format(FloatingPointType type) {
    return List.of(type.getExponentSize(), type.getMantissaSize() + 1);
  }

  @Override
  protected Term fromIeeeBitvectorImpl(Term bits, FloatingPointType target) {
    return TermCreator.make(Op.FP_FROM_BITS, format(target), bits);
  }

  @Override
  protected Term toIeeeBitvectorImpl(Term number) {
    return Terms.apply(Op.FP_TO_BITS, number);
  }

  @Override
  protected Term round(Term number, FloatingPointRoundingMode mode) {
    return Terms.apply(Op.FP_ROUND_TO_INTEGRAL, getRoundingModeImpl(mode), number);
  }

  @Override
  protected Term negate(Term number) {
    return Terms.apply(Op.FP_NEG, number);
  }

  @Override
  protected Term abs(Term number) {
    return Terms.apply(Op.FP_ABS, number);
  }

  @Override
  protected Term max(Term left, Term right) {
    return TermCreator.make(Op.FP_MAX, left, right);
  }

  @Override
  protected Term min(Term left, Term right) {
    return TermCreator.make(Op.FP_MIN, left, right);
  }

  @Override
  protected Term sqrt(Term number, Term mode) {
    return Terms.apply(Op.FP_SQRT, mode, number);
  }

  @Override
  protected Term add(Term left, Term right, Term mode) {
    return TermCreator.make(Op.FP_ADD, mode, left, right);
  }

  @Override
  protected Term subtract(Term left, Term right, Term mode) {
    return TermCreator.make(Op.FP_SUB, mode, left, right);
  }

  @Override
  protected Term multiply(Term left, Term right, Term mode) {
    return TermCreator.make(Op.FP_MUL, mode, left, right);
  }

  @Override
  protected Term divide(Term left, Term right, Term mode) {
    return TermCreator.make(Op.FP_DIV, mode, left, right);
  }

  @Override
  protected Term remainder(Term left, Term right) {
    return TermCreator.make(Op.FP_REM, left, right);
  }

  @Override
  protected Term assignment(Term left, Term right) {
    return TermCreator.make(Op.EQUAL, left, right);
  }

  @Override
  protected Term equalWithFPSemantics(Term left, Term right) {
    return TermCreator.make(Op.FP_EQ, left, right);
  }

  @Override
  protected Term greaterThan(Term left, Term right) {
    return TermCreator.make(Op.FP_GT, left, right);
  }

  @Override
  protected Term greaterOrEquals(Term left, Term right) {
    return TermCreator.make(Op.FP_GE, left, right);
  }

  @Override
  protected Term lessThan(Term left, Term right) {
    return TermCreator.make(Op.FP_LT, left, right);
  }

  @Override
  protected Term lessOrEquals(Term left, Term right) {
    return TermCreator.make(Op.FP_LE, left, right);
  }

  @Override
  protected Term isNaN(Term number) {
    return Terms.apply(Op.FP_IS_NAN, number);
  }

  @Override
  protected Term isInfinity(Term number) {
    return Terms.apply(Op.FP_IS_INFINITE, number);
  }

  @Override
  protected Term isZero(Term number) {
    return Terms.apply(Op.FP_IS_ZERO, number);
  }

  @Override
  protected Term isSubnormal(Term number) {
    return Terms.apply(Op.FP_IS_SUBNORMAL, number);
  }

  @Override
  protected Term isNormal(Term number) {
    return Terms.apply(Op.FP_IS_NORMAL, number);
  }

  @Override
  protected Term isNegative(Term number) {
    return Terms.apply(Op.FP_IS_NEGATIVE, number);
  }
}
