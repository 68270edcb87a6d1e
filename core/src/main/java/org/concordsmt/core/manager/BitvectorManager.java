package org.concordsmt.core.manager;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import org.concordsmt.api.BitvectorFormula;
import org.concordsmt.api.BitvectorFormulaManager;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.IntegerFormula;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.core.formula.term.Terms;

/** The implementation of {@link BitvectorFormulaManager}. */
final class BitvectorManager extends Equalities<BitvectorFormula>
    implements BitvectorFormulaManager {
  @Override
  public BitvectorFormula makeVariable(int width, String name) {
    return Build.variable(Sort.bitvector(width), name);
  }

  @Override
  public BitvectorFormula makeBitvector(int width, long value) {
    return makeBitvector(width, BigInteger.valueOf(value));
  }

  @Override
  public BitvectorFormula makeBitvector(int width, BigInteger value) {
    boolean fits =
        value.bitLength() <= Sort.bitvector(width).width() - (value.signum() < 0 ? 1 : 0);
    if (!fits) {
      throw new InvalidArgumentException(
          value + " is out of range for " + width + " bits, signed or unsigned");
    }
    return (BitvectorFormula) Terms.bitvector(width, value);
  }

  @Override
  public BitvectorFormula makeBitvector(int width, String digits, int radix) {
    return makeBitvector(width, Numerals.integer(digits, radix));
  }

  @Override
  public BitvectorFormula makeBitvector(int width, IntegerFormula value) {
    return Build.indexed(Op.INT_TO_BV, List.of(width), value);
  }

  @Override
  public BitvectorFormula makeZero(int width) {
    return makeBitvector(width, 0);
  }

  @Override
  public BitvectorFormula makeOnes(int width) {
    return makeBitvector(width, -1);
  }

  @Override
  public BitvectorFormula makeMinSigned(int width) {
    return makeBitvector(width, signBit(width));
  }

  @Override
  public BitvectorFormula makeMaxSigned(int width) {
    return makeBitvector(width, signBit(width).subtract(BigInteger.ONE));
  }

  @Override
  public IntegerFormula toUnsignedInteger(BitvectorFormula operand) {
    return Build.apply(Op.UBV_TO_INT, operand);
  }

  @Override
  public IntegerFormula toSignedInteger(BitvectorFormula operand) {
    return Build.apply(Op.SBV_TO_INT, operand);
  }

  @Override
  public BitvectorFormula negate(BitvectorFormula operand) {
    return Build.apply(Op.BV_NEG, operand);
  }

  @Override
  public BitvectorFormula add(BitvectorFormula left, BitvectorFormula right) {
    return Build.apply(Op.BV_ADD, left, right);
  }

  @Override
  public BitvectorFormula sum(int width, Collection<? extends BitvectorFormula> operands) {
    return operands.isEmpty()
        ? makeZero(width)
        : Sort.bitvector(width).cast(Build.apply(Op.BV_ADD, operands));
  }

  @Override
  public BitvectorFormula subtract(BitvectorFormula left, BitvectorFormula right) {
    return Build.apply(Op.BV_SUB, left, right);
  }

  @Override
  public BitvectorFormula multiply(BitvectorFormula left, BitvectorFormula right) {
    return Build.apply(Op.BV_MUL, left, right);
  }

  @Override
  public BitvectorFormula unsignedDivide(BitvectorFormula dividend, BitvectorFormula divisor) {
    return Build.apply(Op.BV_UDIV, dividend, divisor);
  }

  @Override
  public BitvectorFormula unsignedRemainder(BitvectorFormula dividend, BitvectorFormula divisor) {
    return Build.apply(Op.BV_UREM, dividend, divisor);
  }

  @Override
  public BitvectorFormula signedDivide(BitvectorFormula dividend, BitvectorFormula divisor) {
    return Build.apply(Op.BV_SDIV, dividend, divisor);
  }

  @Override
  public BitvectorFormula signedRemainder(BitvectorFormula dividend, BitvectorFormula divisor) {
    return Build.apply(Op.BV_SREM, dividend, divisor);
  }

  @Override
  public BitvectorFormula signedModulo(BitvectorFormula dividend, BitvectorFormula divisor) {
    return Build.apply(Op.BV_SMOD, dividend, divisor);
  }

  @Override
  public BitvectorFormula unsignedMin(BitvectorFormula left, BitvectorFormula right) {
    return Build.apply(Op.ITE, unsignedLessOrEquals(left, right), left, right);
  }

  @Override
  public BitvectorFormula unsignedMax(BitvectorFormula left, BitvectorFormula right) {
    return Build.apply(Op.ITE, unsignedLessOrEquals(left, right), right, left);
  }

  @Override
  public BitvectorFormula signedMin(BitvectorFormula left, BitvectorFormula right) {
    return Build.apply(Op.ITE, signedLessOrEquals(left, right), left, right);
  }

  @Override
  public BitvectorFormula signedMax(BitvectorFormula left, BitvectorFormula right) {
    return Build.apply(Op.ITE, signedLessOrEquals(left, right), right, left);
  }

  @Override
  public BitvectorFormula not(BitvectorFormula operand) {
    return Build.apply(Op.BV_NOT, operand);
  }

  @Override
  public BitvectorFormula and(BitvectorFormula left, BitvectorFormula right) {
    return Build.apply(Op.BV_AND, left, right);
  }

  @Override
  public BitvectorFormula or(BitvectorFormula left, BitvectorFormula right) {
    return Build.apply(Op.BV_OR, left, right);
  }

  @Override
  public BitvectorFormula xor(BitvectorFormula left, BitvectorFormula right) {
    return Build.apply(Op.BV_XOR, left, right);
  }

  @Override
  public BitvectorFormula nand(BitvectorFormula left, BitvectorFormula right) {
    return Build.apply(Op.BV_NAND, left, right);
  }

  @Override
  public BitvectorFormula nor(BitvectorFormula left, BitvectorFormula right) {
    return Build.apply(Op.BV_NOR, left, right);
  }

  @Override
  public BitvectorFormula xnor(BitvectorFormula left, BitvectorFormula right) {
    return Build.apply(Op.BV_XNOR, left, right);
  }

  @Override
  public BitvectorFormula reduceAnd(BitvectorFormula operand) {
    return Build.apply(Op.BV_REDAND, operand);
  }

  @Override
  public BitvectorFormula reduceOr(BitvectorFormula operand) {
    return Build.apply(Op.BV_REDOR, operand);
  }

  @Override
  public BitvectorFormula reduceXor(BitvectorFormula operand) {
    return Build.apply(Op.BV_REDXOR, operand);
  }

  @Override
  public BitvectorFormula equalityBit(BitvectorFormula left, BitvectorFormula right) {
    return Build.apply(Op.BV_COMP, left, right);
  }

  @Override
  public BitvectorFormula shiftLeft(BitvectorFormula operand, BitvectorFormula distance) {
    return Build.apply(Op.BV_SHL, operand, distance);
  }

  @Override
  public BitvectorFormula logicalShiftRight(BitvectorFormula operand, BitvectorFormula distance) {
    return Build.apply(Op.BV_LSHR, operand, distance);
  }

  @Override
  public BitvectorFormula arithmeticShiftRight(
      BitvectorFormula operand, BitvectorFormula distance) {
    return Build.apply(Op.BV_ASHR, operand, distance);
  }

  @Override
  public BitvectorFormula rotateLeft(BitvectorFormula operand, int distance) {
    return Build.indexed(Op.BV_ROTATE_LEFT, List.of(distance), operand);
  }

  @Override
  public BitvectorFormula rotateLeft(BitvectorFormula operand, BitvectorFormula distance) {
    return Build.apply(Op.BV_ROL, operand, distance);
  }

  @Override
  public BitvectorFormula rotateRight(BitvectorFormula operand, int distance) {
    return Build.indexed(Op.BV_ROTATE_RIGHT, List.of(distance), operand);
  }

  @Override
  public BitvectorFormula rotateRight(BitvectorFormula operand, BitvectorFormula distance) {
    return Build.apply(Op.BV_ROR, operand, distance);
  }

  @Override
  public BitvectorFormula concat(BitvectorFormula high, BitvectorFormula low) {
    return Build.apply(Op.BV_CONCAT, high, low);
  }

  @Override
  public BitvectorFormula concat(List<? extends BitvectorFormula> parts) {
    return Build.apply(Op.BV_CONCAT, parts);
  }

  @Override
  public BitvectorFormula extract(BitvectorFormula operand, int high, int low) {
    return Build.indexed(Op.BV_EXTRACT, List.of(high, low), operand);
  }

  @Override
  public BitvectorFormula zeroExtend(BitvectorFormula operand, int extraBits) {
    return Build.indexed(Op.BV_ZERO_EXTEND, List.of(extraBits), operand);
  }

  @Override
  public BitvectorFormula signExtend(BitvectorFormula operand, int extraBits) {
    return Build.indexed(Op.BV_SIGN_EXTEND, List.of(extraBits), operand);
  }

  @Override
  public BitvectorFormula repeat(BitvectorFormula operand, int times) {
    return Build.indexed(Op.BV_REPEAT, List.of(times), operand);
  }

  @Override
  public BooleanFormula unsignedLessThan(BitvectorFormula left, BitvectorFormula right) {
    return Build.apply(Op.BV_ULT, left, right);
  }

  @Override
  public BooleanFormula unsignedLessOrEquals(BitvectorFormula left, BitvectorFormula right) {
    return Build.apply(Op.BV_ULE, left, right);
  }

  @Override
  public BooleanFormula unsignedGreaterThan(BitvectorFormula left, BitvectorFormula right) {
    return Build.apply(Op.BV_UGT, left, right);
  }

  @Override
  public BooleanFormula unsignedGreaterOrEquals(BitvectorFormula left, BitvectorFormula right) {
    return Build.apply(Op.BV_UGE, left, right);
  }

  @Override
  public BooleanFormula signedLessThan(BitvectorFormula left, BitvectorFormula right) {
    return Build.apply(Op.BV_SLT, left, right);
  }

  @Override
  public BooleanFormula signedLessOrEquals(BitvectorFormula left, BitvectorFormula right) {
    return Build.apply(Op.BV_SLE, left, right);
  }

  @Override
  public BooleanFormula signedGreaterThan(BitvectorFormula left, BitvectorFormula right) {
    return Build.apply(Op.BV_SGT, left, right);
  }

  @Override
  public BooleanFormula signedGreaterOrEquals(BitvectorFormula left, BitvectorFormula right) {
    return Build.apply(Op.BV_SGE, left, right);
  }

  @Override
  public BooleanFormula negateOverflows(BitvectorFormula operand) {
    return Build.apply(Op.BV_NEGO, operand);
  }

  @Override
  public BooleanFormula unsignedAddOverflows(BitvectorFormula left, BitvectorFormula right) {
    return Build.apply(Op.BV_UADDO, left, right);
  }

  @Override
  public BooleanFormula signedAddOverflows(BitvectorFormula left, BitvectorFormula right) {
    return Build.apply(Op.BV_SADDO, left, right);
  }

  @Override
  public BooleanFormula unsignedSubtractOverflows(BitvectorFormula left, BitvectorFormula right) {
    return Build.apply(Op.BV_USUBO, left, right);
  }

  @Override
  public BooleanFormula signedSubtractOverflows(BitvectorFormula left, BitvectorFormula right) {
    return Build.apply(Op.BV_SSUBO, left, right);
  }

  @Override
  public BooleanFormula unsignedMultiplyOverflows(BitvectorFormula left, BitvectorFormula right) {
    return Build.apply(Op.BV_UMULO, left, right);
  }

  @Override
  public BooleanFormula signedMultiplyOverflows(BitvectorFormula left, BitvectorFormula right) {
    return Build.apply(Op.BV_SMULO, left, right);
  }

  @Override
  public BooleanFormula signedDivideOverflows(BitvectorFormula dividend, BitvectorFormula divisor) {
    return Build.apply(Op.BV_SDIVO, dividend, divisor);
  }

  private static BigInteger signBit(int width) {
    return BigInteger.ONE.shiftLeft(Sort.bitvector(width).width() - 1);
  }
}
