package org.concordsmt.api;

import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import org.concordsmt.api.internal.Polynomial;
import org.concordsmt.api.internal.RealRoots;

/**
 * An irrational number, given as a real root of a polynomial. The polynomial need not be minimal,
 * so two values that are not {@code equals} may be the same number.
 *
 * @param coefficients from the constant term upwards
 * @param rootIndex which of the distinct real roots, counted from 1 in ascending order
 */
public record AlgebraicValue(List<BigInteger> coefficients, int rootIndex) implements RealValue {
  /**
   * Copies the list, and refuses a constant polynomial and an index outside its degree.
   *
   * @throws InvalidArgumentException if the index is below 1 or above the degree
   */
  public AlgebraicValue {
    coefficients = ImmutableList.copyOf(coefficients);
    if (rootIndex < 1 || rootIndex > new Polynomial(coefficients).degree()) {
      throw new InvalidArgumentException(
          "the polynomial " + coefficients + " has no root at position " + rootIndex);
    }
  }

  /**
   * Returns a root of any polynomial, as a {@link Rational} if it is one.
   *
   * @throws InvalidArgumentException if the index is below 1, or there are fewer real roots
   */
  public static RealValue root(List<BigInteger> coefficients, int rootIndex) {
    return new AlgebraicValue(coefficients, rootIndex).roots().root(rootIndex);
  }

  /**
   * Returns the one root of a polynomial that is above {@code lower} and below {@code upper}.
   *
   * @throws InvalidArgumentException if there is none, or more than one
   */
  public static RealValue between(List<BigInteger> coefficients, Rational lower, Rational upper) {
    RealRoots roots = new AlgebraicValue(coefficients, 1).roots();
    int index = roots.countUpTo(upper) - (roots.polynomial().signAt(upper) == 0 ? 1 : 0);
    if (index - roots.countUpTo(lower) != 1) {
      throw new InvalidArgumentException(
          "the polynomial "
              + coefficients
              + " does not have exactly one root between "
              + lower
              + " and "
              + upper);
    }
    return roots.root(index);
  }

  /**
   * Returns a fraction that is closer to this number than a positive {@code tolerance}.
   *
   * @throws InvalidArgumentException if the tolerance is not positive, or the polynomial has no
   *     real root at this index
   */
  public Rational approximate(Rational tolerance) {
    if (tolerance.signum() <= 0) {
      throw new InvalidArgumentException("the tolerance must be positive, not " + tolerance);
    }
    RealRoots roots = roots();
    return roots.narrow(roots.isolate(rootIndex), tolerance).high();
  }

  /**
   * {@inheritDoc}
   *
   * @throws InvalidArgumentException if the precision is unlimited, rounding is needed but not
   *     allowed, or the polynomial has no real root at this index
   */
  @Override
  public BigDecimal toBigDecimal(MathContext context) {
    if (context.getPrecision() == 0) {
      throw new InvalidArgumentException("an irrational number needs a limited precision");
    }
    RealRoots roots = roots();
    if (roots.root(rootIndex) instanceof Rational exact) {
      return exact.toBigDecimal(context);
    }
    RealRoots.Bracket bracket = roots.isolate(rootIndex);
    while (bracket.low().toBigDecimal(context).compareTo(bracket.high().toBigDecimal(context))
        != 0) {
      bracket = roots.narrow(bracket, bracket.width().multiply(Rational.of(1, 1 << 16)));
    }
    return bracket.middle().toBigDecimal(context);
  }

  /**
   * {@inheritDoc}
   *
   * @throws InvalidArgumentException if the polynomial has no real root at this index
   */
  @Override
  public double doubleValue() {
    return toBigDecimal(MathContext.DECIMAL128).doubleValue();
  }

  private RealRoots roots() {
    return new RealRoots(new Polynomial(coefficients));
  }

  /** Returns text such as "root 2 of [-2, 0, 1]". */
  @Override
  public String toString() {
    return "root " + rootIndex + " of " + coefficients;
  }
}
