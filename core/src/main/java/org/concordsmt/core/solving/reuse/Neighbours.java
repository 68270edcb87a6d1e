package org.concordsmt.core.solving.reuse;

import java.math.BigInteger;
import java.util.List;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Rational;
import org.concordsmt.api.Value;

/** The values at which a comparison with some other value is likely to change. */
final class Neighbours {
  private Neighbours() {}

  /** Returns values near an anchor, for a symbol that has another value of that sort now. */
  static List<Value> of(Value anchor, Value current) {
    if (anchor instanceof BitvectorValue bits && current instanceof BitvectorValue own) {
      BigInteger number = bits.unsigned();
      int width = bits.width();
      return List.of(
          bits,
          BitvectorValue.wrapping(width, number.subtract(BigInteger.ONE)),
          BitvectorValue.wrapping(width, number.add(BigInteger.ONE)),
          BitvectorValue.wrapping(width, number.xor(own.unsigned())),
          BitvectorValue.wrapping(width, number.negate()),
          BitvectorValue.wrapping(width, number.not()));
    }
    if (anchor instanceof IntegerValue integer) {
      BigInteger number = integer.value();
      return List.of(
          integer,
          new IntegerValue(number.subtract(BigInteger.ONE)),
          new IntegerValue(number.add(BigInteger.ONE)),
          new IntegerValue(number.negate()));
    }
    if (anchor instanceof Rational real) {
      return List.of(real, real.subtract(Rational.ONE), real.add(Rational.ONE), real.negate());
    }
    return anchor instanceof BooleanValue
        ? List.of(BooleanValue.FALSE, BooleanValue.TRUE)
        : List.of();
  }
}
