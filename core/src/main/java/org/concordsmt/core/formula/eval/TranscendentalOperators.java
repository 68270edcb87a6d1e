package org.concordsmt.core.formula.eval;

import org.concordsmt.api.Op;
import org.concordsmt.api.Rational;
import org.concordsmt.api.Value;

/** Transcendental functions: exact where the result is algebraic, and otherwise an interval. */
final class TranscendentalOperators {
  private static final Interval PI = Interval.around(Math.PI);

  private TranscendentalOperators() {}

  static Value apply(Operation operation) {
    if (operation.op() == Op.PI) {
      return PI;
    }
    Reals reals = operation.reals();
    Value x = operation.get(0);
    return switch (operation.op()) {
      case EXP -> x.equals(Rational.ZERO) ? Rational.ONE : Interval.of(x).monotone(StrictMath::exp);
      case SIN -> sine(x);
      case COS -> cosine(x);
      case TAN -> quotient(operation, sine(x), cosine(x));
      case COT -> quotient(operation, cosine(x), sine(x));
      case CSC -> quotient(operation, Rational.ONE, sine(x));
      case SEC -> quotient(operation, Rational.ONE, cosine(x));
      case ARCSIN -> compareMagnitudeWithOne(reals, x) > 0 ? operation.open() : arcsine(x);
      case ARCCOS -> compareMagnitudeWithOne(reals, x) > 0 ? operation.open() : arccosine(x);
      case ARCCSC ->
          compareMagnitudeWithOne(reals, x) < 0 ? operation.open() : arcsine(reals.invert(x));
      case ARCSEC ->
          compareMagnitudeWithOne(reals, x) < 0 ? operation.open() : arccosine(reals.invert(x));
      case ARCTAN -> x.equals(Rational.ZERO) ? x : Interval.of(x).monotone(StrictMath::atan);
      case ARCCOT ->
          Interval.of(x).monotone(y -> StrictMath.atan(-y)).add(Interval.around(Math.PI / 2));
      case SQRT -> reals.sign(x) < 0 ? operation.open() : reals.squareRoot(x);
      default -> throw operation.missingCase();
    };
  }

  private static Value sine(Value x) {
    return x.equals(Rational.ZERO) ? x : Interval.of(x).gentle(StrictMath::sin);
  }

  private static Value cosine(Value x) {
    return x.equals(Rational.ZERO) ? Rational.ONE : Interval.of(x).gentle(StrictMath::cos);
  }

  private static Value arcsine(Value x) {
    return x.equals(Rational.ZERO) ? x : withinUnit(x).monotone(StrictMath::asin);
  }

  private static Value arccosine(Value x) {
    return x.equals(Rational.ONE) ? Rational.ZERO : withinUnit(x).monotone(StrictMath::acos);
  }

  private static Interval withinUnit(Value x) {
    Interval interval = Interval.of(x);
    return new Interval(Math.max(-1, interval.low()), Math.min(1, interval.high()));
  }

  private static Value quotient(Operation operation, Value dividend, Value divisor) {
    Reals reals = operation.reals();
    return reals.sign(divisor) == 0
        ? operation.open()
        : reals.multiply(dividend, reals.invert(divisor));
  }

  private static int compareMagnitudeWithOne(Reals reals, Value x) {
    return reals.sign(reals.add(reals.multiply(x, x), Rational.ONE.negate()));
  }
}
