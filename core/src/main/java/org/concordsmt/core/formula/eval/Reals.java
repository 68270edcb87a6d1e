package org.concordsmt.core.formula.eval;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.concordsmt.api.AlgebraicValue;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.Rational;
import org.concordsmt.api.RealValue;
import org.concordsmt.api.Value;

/** Arithmetic on fractions, algebraic numbers and intervals, as exactly as the operands allow. */
final class Reals {
  private final Fuel fuel;
  private final AlgebraicNumbers algebraic;

  Reals(Fuel fuel) {
    this.fuel = fuel;
    this.algebraic = new AlgebraicNumbers(fuel);
  }

  /** Turns a root that is rational into a fraction; other values stay as they are. */
  Value normalize(Value value) {
    return value instanceof AlgebraicValue root ? algebraic.normalize(root) : value;
  }

  Value add(Value left, Value right) {
    if (left instanceof Rational a && right instanceof Rational b) {
      pay(a, b);
      return a.add(b);
    }
    return isExactlyCombinable(left, right)
        ? algebraic.add((RealValue) left, (RealValue) right)
        : Interval.of(left).add(Interval.of(right));
  }

  Value multiply(Value left, Value right) {
    if (left instanceof Rational a && right instanceof Rational b) {
      pay(a, b);
      return a.multiply(b);
    }
    if (left.equals(Rational.ZERO) || right.equals(Rational.ZERO)) {
      return Rational.ZERO;
    }
    return isExactlyCombinable(left, right)
        ? algebraic.multiply((RealValue) left, (RealValue) right)
        : Interval.of(left).multiply(Interval.of(right));
  }

  /** Returns one over a number that is not zero. */
  Value invert(Value value) {
    if (value instanceof Rational fraction) {
      return Rational.ONE.divide(fraction);
    }
    return value instanceof AlgebraicValue root
        ? algebraic.invert(root)
        : Interval.of(value).invert();
  }

  /** Returns the square root of a number that is not negative. */
  Value squareRoot(Value value) {
    return isExactlyCombinable(value, value)
        ? algebraic.squareRoot((RealValue) value)
        : Interval.of(value).monotone(Math::sqrt);
  }

  int sign(Value value) {
    return compare(value, Rational.ZERO).orElseThrow(Undecided::new);
  }

  /** Tests the sign of {@code left - right}; the answer may be unknown. */
  Value order(Value left, Value right, IntPredicate test) {
    OptionalInt order = compare(left, right);
    return order.isPresent() ? BooleanValue.of(test.test(order.getAsInt())) : Unknown.VALUE;
  }

  private OptionalInt compare(Value left, Value right) {
    if (left instanceof Rational a && right instanceof Rational b) {
      return OptionalInt.of(a.compareTo(b));
    }
    if (left instanceof RealValue a && right instanceof RealValue b) {
      return OptionalInt.of(algebraic.compare(a, b));
    }
    Interval a = Interval.of(left);
    Interval b = Interval.of(right);
    return a.high() < b.low()
        ? OptionalInt.of(-1)
        : a.low() > b.high() ? OptionalInt.of(1) : OptionalInt.empty();
  }

  BigInteger floor(Value value) {
    return round(value, Rational::floor);
  }

  /** Applies a monotone step function, whose steps are at rational points. */
  <T> T round(Value value, Function<Rational, T> steps) {
    if (value instanceof Interval interval) {
      T result = steps.apply(Rational.of(new BigDecimal(interval.low())));
      Undecided.unless(result.equals(steps.apply(Rational.of(new BigDecimal(interval.high())))));
      return result;
    }
    return value instanceof Rational fraction
        ? steps.apply(fraction)
        : algebraic.round((AlgebraicValue) value, steps);
  }

  private static boolean isExactlyCombinable(Value left, Value right) {
    return left instanceof RealValue a
        && right instanceof RealValue b
        && AlgebraicNumbers.canCombine(a, b);
  }

  private void pay(Rational a, Rational b) {
    fuel.spendOnFraction(
        (long) a.numerator().bitLength()
            + a.denominator().bitLength()
            + b.numerator().bitLength()
            + b.denominator().bitLength());
  }
}
