package org.concordsmt.javasmt.bridge;

import java.math.BigInteger;
import java.util.List;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.term.Term;
import org.concordsmt.core.formula.term.Terms;
import org.sosy_lab.java_smt.basicimpl.AbstractBitvectorFormulaManager;

/** JavaSMT's bit-vector operations. */
final class Bitvectors extends AbstractBitvectorFormulaManager<Term, Sort<?>, Symbols, Head> {
  Bitvectors(TermCreator creator, Booleans booleans) {
    super(creator, booleans);
  }

  @Override
  protected Term makeBitvectorImpl(int width, BigInteger value) {
    return Errors.building(
        () -> Terms.bitvector(Sort.bitvector(width).width(), transformValueToRange(width, value)));
  }

  @Override
  protected Term makeBitvectorImpl(int width, Term integer) {
    return TermCreator.make(Op.INT_TO_BV, List.of(width), integer);
  }

  @Override
  protected Term toIntegerFormulaImpl(Term bits, boolean signed) {
    return Terms.apply(signed ? Op.SBV_TO_INT : Op.UBV_TO_INT, bits);
  }

  @Override
  protected Term makeVariableImpl(int width, String name) {
    return formulaCreator.makeVariable(formulaCreator.getBitvectorType(width), name);
  }

  @Override
  protected Term negate(Term bits) {
    return Terms.apply(Op.BV_NEG, bits);
  }

  @Override
  protected Term add(Term left, Term right) {
    return Terms.apply(Op.BV_ADD, left, right);
  }

  @Override
  protected Term subtract(Term left, Term right) {
    return Terms.apply(Op.BV_SUB, left, right);
  }

  @Override
  protected Term multiply(Term left, Term right) {
    return Terms.apply(Op.BV_MUL, left, right);
  }

  @Override
  protected Term divide(Term left, Term right, boolean signed) {
    return Terms.apply(signed ? Op.BV_SDIV : Op.BV_UDIV, left, right);
  }

  @Override
  protected Term remainder(Term left, Term right, boolean signed) {
    return Terms.apply(signed ? Op.BV_SREM : Op.BV_UREM, left, right);
  }

  @Override
  protected Term smodulo(Term left, Term right) {
    return Terms.apply(Op.BV_SMOD, left, right);
  }

  @Override
  protected Term equal(Term left, Term right) {
    return Terms.equal(left, right);
  }

  @Override
  protected Term distinctImpl(List<Term> operands) {
    return Errors.building(() -> Terms.apply(Op.DISTINCT, operands));
  }

  @Override
  protected Term greaterThan(Term left, Term right, boolean signed) {
    return Terms.apply(signed ? Op.BV_SGT : Op.BV_UGT, left, right);
  }

  @Override
  protected Term greaterOrEquals(Term left, Term right, boolean signed) {
    return Terms.apply(signed ? Op.BV_SGE : Op.BV_UGE, left, right);
  }

  @Override
  protected Term lessThan(Term left, Term right, boolean signed) {
    return Terms.apply(signed ? Op.BV_SLT : Op.BV_ULT, left, right);
  }

  @Override
  protected Term lessOrEquals(Term left, Term right, boolean signed) {
    return Terms.apply(signed ? Op.BV_SLE : Op.BV_ULE, left, right);
  }

  @Override
  protected Term not(Term bits) {
    return Terms.apply(Op.BV_NOT, bits);
  }

  @Override
  protected Term and(Term left, Term right) {
    return Terms.apply(Op.BV_AND, left, right);
  }

  @Override
  protected Term or(Term left, Term right) {
    return Terms.apply(Op.BV_OR, left, right);
  }

  @Override
  protected Term xor(Term left, Term right) {
    return Terms.apply(Op.BV_XOR, left, right);
  }

  @Override
  protected Term shiftRight(Term bits, Term amount, boolean signed) {
    return TermCreator.make(signed ? Op.BV_ASHR : Op.BV_LSHR, bits, amount);
  }

  @Override
  protected Term shiftLeft(Term bits, Term amount) {
    return TermCreator.make(Op.BV_SHL, bits, amount);
  }

  @Override
  protected Term rotateLeftByConstant(Term bits, int amount) {
    return TermCreator.make(Op.BV_ROTATE_LEFT, List.of(amount), bits);
  }

  @Override
  protected Term rotateRightByConstant(Term bits, int amount) {
    return TermCreator.make(Op.BV_ROTATE_RIGHT, List.of(amount), bits);
  }

  @Override
  protected Term rotateLeft(Term bits, Term amount) {
    return TermCreator.make(Op.BV_ROL, bits, amount);
  }

  @Override
  protected Term rotateRight(Term bits, Term amount) {
    return TermCreator.make(Op.BV_ROR, bits, amount);
  }

  @Override
  protected Term concat(Term high, Term low) {
    return TermCreator.make(Op.BV_CONCAT, high, low);
  }

  @Override
  protected Term extract(Term bits, int highest, int lowest) {
    return TermCreator.make(Op.BV_EXTRACT, List.of(highest, lowest), bits);
  }

  @Override
  protected Term extend(Term bits, int count, boolean signed) {
    return TermCreator.make(signed ? Op.BV_SIGN_EXTEND : Op.BV_ZERO_EXTEND, List.of(count), bits);
  }
}
