package org.concordsmt.core.formula.eval;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.List;
import java.util.function.IntPredicate;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.FiniteFieldValue;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.Value;

/** Integers, reals, the bit operations on integers, and prime fields. */
final class ArithmeticOperators {
  private static final Rational MINUS_ONE = Rational.of(-1, 1);

  private ArithmeticOperators() {}

  static Value apply(Operation operation) {
    return operation.get(0) instanceof IntegerValue ? onIntegers(operation) : onReals(operation);
  }

  private static Value onIntegers(Operation operation) {
    BigInteger a = operation.integer(0);
    BigInteger b = ((IntegerValue) operation.last()).value();
    operation.fuel().spendOnBits((long) a.bitLength() + b.bitLength());
    return switch (operation.op()) {
      case NEG -> new IntegerValue(a.negate());
      case ABS -> new IntegerValue(a.abs());
      case ADD -> new IntegerValue(a.add(b));
      case SUB -> new IntegerValue(a.subtract(b));
      case MUL, INT_DIV, MOD ->
          b.signum() == 0 && operation.op() != Op.MUL
              ? operation.open()
              : new IntegerValue(multiplicative(operation, a, b));
      case POW ->
          b.signum() > 0 || (b.signum() == 0 && a.signum() != 0)
              ? new IntegerValue(power(operation.fuel(), a, b))
              : operation.open();
      case LT, LE, GT, GE -> BooleanValue.of(ordering(operation.op()).test(a.compareTo(b)));
      case TO_REAL -> Rational.of(a);
      case DIVISIBLE ->
          BooleanValue.of(a.mod(BigInteger.valueOf(operation.index(0))).signum() == 0);
      default -> throw operation.missingCase();
    };
  }

  private static BigInteger multiplicative(Operation operation, BigInteger a, BigInteger b) {
    operation.fuel().spendOnProduct(Math.min(a.bitLength(), b.bitLength()));
    if (operation.op() == Op.MUL) {
      return a.multiply(b);
    }
    BigInteger remainder = a.mod(b.abs());
    return operation.op() == Op.MOD ? remainder : a.subtract(remainder).divide(b);
  }

  private static BigInteger power(Fuel fuel, BigInteger base, BigInteger exponent) {
    if (base.abs().bitLength() <= 1) {
      return exponent.testBit(0) ? base : base.abs();
    }
    Undecided.unless(exponent.bitLength() < Integer.SIZE);
    fuel.spendOnProduct(base.abs().bitLength() * exponent.longValue());
    return base.pow(exponent.intValue());
  }

  /** Returns what a comparison of any theory asks of the result of {@code compareTo}. */
  static IntPredicate ordering(Op op) {
    return switch (op) {
      case LT, FP_LT, BV_ULT, BV_SLT -> order -> order < 0;
      case LE, FP_LE, BV_ULE, BV_SLE -> order -> order <= 0;
      case GT, FP_GT, BV_UGT, BV_SGT -> order -> order > 0;
      case GE, FP_GE, BV_UGE, BV_SGE -> order -> order >= 0;
      default -> order -> order == 0;
    };
  }

  private static Value onReals(Operation operation) {
    Reals reals = operation.reals();
    Value a = operation.get(0);
    Value b = operation.last();
    return switch (operation.op()) {
      case NEG -> reals.multiply(a, MINUS_ONE);
      case ABS -> reals.sign(a) < 0 ? reals.multiply(a, MINUS_ONE) : a;
      case ADD -> reals.add(a, b);
      case SUB -> reals.add(a, reals.multiply(b, MINUS_ONE));
      case MUL -> reals.multiply(a, b);
      case REAL_DIV -> reals.sign(b) == 0 ? operation.open() : reals.multiply(a, reals.invert(b));
      case POW -> realPower(operation, reals);
      case LT, LE, GT, GE -> reals.order(a, b, ordering(operation.op()));
      case TO_INT -> new IntegerValue(reals.floor(a));
      case IS_INT -> reals.order(a, Rational.of(reals.floor(a)), order -> order == 0);
      default -> throw operation.missingCase();
    };
  }

  private static Value realPower(Operation operation, Reals reals) {
    if (!(operation.get(1) instanceof Rational exponent)
        || !exponent.isInteger()
        || (exponent.signum() <= 0 && reals.sign(operation.get(0)) == 0)) {
      return operation.open();
    }
    Value base = exponent.signum() < 0 ? reals.invert(operation.get(0)) : operation.get(0);
    BigInteger count = exponent.numerator().abs();
    Value result = Rational.ONE;
    for (int bit = count.bitLength() - 1; bit >= 0; bit--) {
      result = reals.multiply(result, result);
      result = count.testBit(bit) ? reals.multiply(result, base) : result;
    }
    return result;
  }

  static Value integerBits(Operation operation) {
    return switch (operation.op()) {
      case INT_TO_BV -> lowBits(operation, operation.integer(0));
      case UBV_TO_INT -> new IntegerValue(operation.bits(0).unsigned());
      case SBV_TO_INT -> new IntegerValue(operation.bits(0).signed());
      case INT_AND ->
          new IntegerValue(
              lowBits(operation, operation.integer(0).and(operation.integer(1))).unsigned());
      case POW2 ->
          new IntegerValue(
              operation.integer(0).signum() < 0
                  ? BigInteger.ZERO
                  : power(operation.fuel(), BigInteger.TWO, operation.integer(0)));
      case LOG2 ->
          IntegerValue.of(
              operation.integer(0).signum() > 0 ? operation.integer(0).bitLength() - 1 : 0);
      default -> throw operation.missingCase();
    };
  }

  private static BitvectorValue lowBits(Operation operation, BigInteger number) {
    Undecided.unless(operation.index(0) <= 1 << 24);
    operation.fuel().spendOnBits(operation.index(0));
    return BitvectorValue.wrapping(operation.index(0), number);
  }

  static Value finiteField(Operation operation) {
    List<BigInteger> residues =
        Lists.transform(operation.operands(), operand -> ((FiniteFieldValue) operand).value());
    return new FiniteFieldValue(
        operation.sort(),
        switch (operation.op()) {
          case FF_NEG -> residues.get(0).negate();
          case FF_ADD -> residues.get(0).add(residues.get(1));
          case FF_MUL -> residues.get(0).multiply(residues.get(1));
          case FF_BIT_SUM ->
              Lists.reverse(residues).stream()
                  .reduce(
                      BigInteger.ZERO,
                      (sum, next) -> sum.shiftLeft(1).add(next).mod(operation.sort().modulus()));
          default -> throw operation.missingCase();
        });
  }
}
