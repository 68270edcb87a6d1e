package org.concordsmt.core.formula.eval;

import java.math.BigInteger;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.SortKind;
import org.concordsmt.api.Value;

/** Bit-vectors of any width, as SMT-LIB defines them over the integers. */
final class BitvectorOperators {
  private BitvectorOperators() {}

  static Value apply(Operation operation) {
    BitvectorValue a = operation.bits(0);
    BitvectorValue b = (BitvectorValue) operation.last();
    if (Words.supports(operation.op())
        && Words.widthOf(operation.sort()) > 0
        && a.width() <= Long.SIZE) {
      long word =
          Words.apply(
              operation.term(), b.width(), a.unsigned().longValue(), b.unsigned().longValue());
      return operation.op() == Op.BV_CONCAT
          ? BitvectorValue.of(a.width() + b.width(), word)
          : Words.toValue(operation.sort(), word);
    }
    if (operation.sort().kind() == SortKind.BOOLEAN) {
      operation.fuel().spendOnBits(a.width());
      return BooleanValue.of(test(operation, a, b));
    }
    int width = operation.op() == Op.BV_CONCAT ? a.width() + b.width() : operation.sort().width();
    operation.fuel().spendOnBits(Math.max(width, a.width()));
    return BitvectorValue.wrapping(width, compute(operation, a, b));
  }

  private static BigInteger compute(Operation operation, BitvectorValue a, BitvectorValue b) {
    int width = a.width();
    BigInteger x = a.unsigned();
    BigInteger y = b.unsigned();
    return switch (operation.op()) {
      case BV_CONCAT -> x.shiftLeft(b.width()).or(y);
      case BV_EXTRACT -> x.shiftRight(operation.index(1));
      case BV_REPEAT -> repeat(a, operation.sort().width());
      case BV_ZERO_EXTEND -> x;
      case BV_SIGN_EXTEND -> a.signed();
      case BV_ROTATE_LEFT -> rotateLeft(a, BigInteger.valueOf(operation.index(0)));
      case BV_ROTATE_RIGHT -> rotateLeft(a, BigInteger.valueOf(-operation.index(0)));
      case BV_ROL -> rotateLeft(a, y);
      case BV_ROR -> rotateLeft(a, y.negate());
      case BV_NOT -> x.not();
      case BV_NEG -> x.negate();
      case BV_AND -> x.and(y);
      case BV_OR -> x.or(y);
      case BV_XOR -> x.xor(y);
      case BV_XNOR -> x.xor(y).not();
      case BV_NAND -> x.and(y).not();
      case BV_NOR -> x.or(y).not();
      case BV_ADD -> x.add(y);
      case BV_SUB -> x.subtract(y);
      case BV_MUL -> multiply(operation, x, y);
      case BV_UDIV, BV_UREM, BV_SDIV, BV_SREM, BV_SMOD -> divide(operation, a, b);
      case BV_SHL -> x.shiftLeft(distance(b));
      case BV_LSHR -> x.shiftRight(distance(b));
      case BV_ASHR -> a.signed().shiftRight(distance(b));
      case BV_COMP -> bit(x.equals(y));
      case BV_REDAND -> bit(x.bitCount() == width);
      case BV_REDOR -> bit(x.signum() != 0);
      case BV_REDXOR -> bit(x.bitCount() % 2 == 1);
      default -> throw operation.missingCase();
    };
  }

  private static BigInteger divide(Operation operation, BitvectorValue a, BitvectorValue b) {
    Op op = operation.op();
    if (b.unsigned().signum() == 0) {
      return op == Op.BV_UDIV || op == Op.BV_SDIV
          ? BigInteger.valueOf(op == Op.BV_SDIV && a.signed().signum() < 0 ? 1 : -1)
          : a.unsigned();
    }
    operation.fuel().spendOnProduct(a.unsigned().bitLength());
    return switch (op) {
      case BV_UDIV -> a.unsigned().divide(b.unsigned());
      case BV_UREM -> a.unsigned().remainder(b.unsigned());
      case BV_SDIV -> a.signed().divide(b.signed());
      case BV_SREM -> a.signed().remainder(b.signed());
      default ->
          b.signed().signum() > 0
              ? a.signed().mod(b.signed())
              : a.signed().negate().mod(b.signed().negate()).negate();
    };
  }

  private static boolean test(Operation operation, BitvectorValue a, BitvectorValue b) {
    int width = a.width();
    return switch (operation.op()) {
      case BV_ULT, BV_ULE, BV_UGT, BV_UGE ->
          ArithmeticOperators.ordering(operation.op()).test(a.unsigned().compareTo(b.unsigned()));
      case BV_SLT, BV_SLE, BV_SGT, BV_SGE ->
          ArithmeticOperators.ordering(operation.op()).test(a.signed().compareTo(b.signed()));
      case BV_NEGO -> !fitsSigned(a.signed().negate(), width);
      case BV_UADDO -> !fitsUnsigned(a.unsigned().add(b.unsigned()), width);
      case BV_SADDO -> !fitsSigned(a.signed().add(b.signed()), width);
      case BV_USUBO -> !fitsUnsigned(a.unsigned().subtract(b.unsigned()), width);
      case BV_SSUBO -> !fitsSigned(a.signed().subtract(b.signed()), width);
      case BV_UMULO -> !fitsUnsigned(multiply(operation, a.unsigned(), b.unsigned()), width);
      case BV_SMULO -> !fitsSigned(multiply(operation, a.signed(), b.signed()), width);
      case BV_SDIVO -> b.unsigned().bitCount() == width && !fitsSigned(a.signed().negate(), width);
      default -> throw operation.missingCase();
    };
  }

  static boolean fitsSigned(BigInteger number, int width) {
    return number.bitLength() < width;
  }

  static boolean fitsUnsigned(BigInteger number, int width) {
    return number.signum() >= 0 && number.bitLength() <= width;
  }

  private static BigInteger multiply(Operation operation, BigInteger x, BigInteger y) {
    operation.fuel().spendOnProduct(Math.min(x.bitLength(), y.bitLength()));
    return x.multiply(y);
  }

  /** Returns copies side by side that fill at least {@code width} bits. */
  private static BigInteger repeat(BitvectorValue pattern, int width) {
    BigInteger copies = pattern.unsigned();
    for (int filled = pattern.width(); filled < width; filled *= 2) {
      copies = copies.shiftLeft(filled).or(copies);
    }
    return copies;
  }

  private static BigInteger rotateLeft(BitvectorValue value, BigInteger amount) {
    int distance = amount.mod(BigInteger.valueOf(value.width())).intValue();
    return value
        .unsigned()
        .shiftLeft(distance)
        .or(value.unsigned().shiftRight(value.width() - distance));
  }

  private static int distance(BitvectorValue amount) {
    return amount.unsigned().min(BigInteger.valueOf(amount.width())).intValue();
  }

  private static BigInteger bit(boolean set) {
    return set ? BigInteger.ONE : BigInteger.ZERO;
  }
}
