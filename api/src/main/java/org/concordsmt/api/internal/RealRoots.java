package org.concordsmt.api.internal;

import java.math.BigInteger;
import java.util.List;
import org.concordsmt.api.AlgebraicValue;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Rational;
import org.concordsmt.api.RealValue;

/** The distinct real roots of a polynomial, counted from 1 in ascending order. */
public final class RealRoots {
  private static final Rational HALF = Rational.of(1, 2);

  private final Polynomial polynomial;
  private final List<Polynomial> sturm;
  private final Rational bound;
  private final int changesBelowAll;

  /** The numbers above {@code low}, up to and including {@code high}. */
  public record Bracket(Rational low, Rational high) {
    /** Returns the length. */
    public Rational width() {
      return high.subtract(low);
    }

    /** Returns the centre. */
    public Rational middle() {
      return low.add(high).multiply(HALF);
    }
  }

  /** Prepares to locate the roots of a polynomial that is not constant. */
  public RealRoots(Polynomial source) {
    polynomial = source.squareFree();
    sturm = polynomial.sturmSequence();
    int bits = polynomial.coefficients().stream().mapToInt(BigInteger::bitLength).max().orElse(0);
    bound = Rational.of(BigInteger.ONE.shiftLeft(bits - polynomial.leading().bitLength() + 3));
    changesBelowAll = signChanges(bound.negate());
  }

  /** Returns the polynomial without repeated roots. */
  public Polynomial polynomial() {
    return polynomial;
  }

  /** Returns the number of roots. */
  public int count() {
    return countUpTo(bound);
  }

  /** Returns the number of roots that are not above a point. */
  public int countUpTo(Rational point) {
    return changesBelowAll - signChanges(point);
  }

  /** Returns a bracket that holds the root at {@code index} and no other. */
  public Bracket isolate(int index) {
    Bracket bracket = new Bracket(bound.negate(), bound);
    int below = 0;
    int upTo = count();
    if (index < 1 || index > upTo) {
      throw new InvalidArgumentException(
          "the polynomial "
              + polynomial.coefficients()
              + " has "
              + upTo
              + " real root(s), so none at position "
              + index);
    }
    while (upTo - below > 1) {
      Rational middle = bracket.middle();
      int count = countUpTo(middle);
      if (count >= index) {
        bracket = new Bracket(bracket.low(), middle);
        upTo = count;
      } else {
        bracket = new Bracket(middle, bracket.high());
        below = count;
      }
    }
    return bracket;
  }

  /** Narrows a bracket with one root until it is shorter than {@code width}. */
  public Bracket narrow(Bracket isolating, Rational width) {
    Bracket bracket = isolating;
    int signAbove = polynomial.signAt(bracket.high());
    while (bracket.width().compareTo(width) >= 0) {
      Rational middle = bracket.middle();
      int sign = polynomial.signAt(middle);
      if (sign == 0 || sign == signAbove) {
        bracket = new Bracket(bracket.low(), middle);
        signAbove = sign;
      } else {
        bracket = new Bracket(middle, bracket.high());
      }
    }
    return bracket;
  }

  /** Returns the root at {@code index}, as a {@link Rational} if it is one. */
  public RealValue root(int index) {
    // A rational root is a multiple of one over the leading coefficient.
    Rational step = new Rational(BigInteger.ONE, polynomial.leading());
    Bracket bracket = narrow(isolate(index), step);
    Rational candidate = Rational.of(bracket.high().divide(step).floor()).multiply(step);
    return candidate.compareTo(bracket.low()) > 0 && polynomial.signAt(candidate) == 0
        ? candidate
        : new AlgebraicValue(polynomial.coefficients(), index);
  }

  private int signChanges(Rational point) {
    int changes = 0;
    int last = 0;
    for (Polynomial member : sturm) {
      int sign = member.signAt(point);
      changes += sign * last < 0 ? 1 : 0;
      last = sign == 0 ? last : sign;
    }
    return changes;
  }
}
