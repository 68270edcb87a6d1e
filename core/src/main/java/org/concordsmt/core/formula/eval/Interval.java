package org.concordsmt.core.formula.eval;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.concordsmt.api.RealValue;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Value;

/** A real number that is known only to lie between two bounds. Every operation rounds outwards. */
record Interval(double low, double high) implements Value {
  Interval {
    Undecided.unless(Double.isFinite(low) && Double.isFinite(high));
  }

  /** Returns an interval around results that are each within one unit in the last place. */
  static Interval around(double... results) {
    double low = DoubleStream.of(results).min().orElseThrow();
    double high = DoubleStream.of(results).max().orElseThrow();
    return new Interval(Math.nextDown(Math.nextDown(low)), Math.nextUp(Math.nextUp(high)));
  }

  static Interval of(Value real) {
    return real instanceof Interval interval ? interval : around(((RealValue) real).doubleValue());
  }

  Interval add(Interval other) {
    return around(low + other.low, high + other.high);
  }

  Interval multiply(Interval other) {
    return around(low * other.low, low * other.high, high * other.low, high * other.high);
  }

  Interval invert() {
    Undecided.unless(low > 0 || high < 0);
    return monotone(x -> 1 / x);
  }

  /** Applies a function that only rises or only falls. */
  Interval monotone(DoubleUnaryOperator function) {
    return around(function.applyAsDouble(low), function.applyAsDouble(high));
  }

  /** Applies a function whose slope is between -1 and 1. */
  Interval gentle(DoubleUnaryOperator function) {
    double width = Math.nextUp(high - low);
    return around(function.applyAsDouble(low)).add(new Interval(-width, width));
  }

  @Override
  public Sort<?> sort() {
    return Sort.REAL;
  }
}
