package org.concordsmt.core.manager;

import com.google.common.collect.Collections2;
import java.util.Collection;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.NumeralFormula;
import org.concordsmt.api.Op;
import org.concordsmt.api.TheoryManager;

/**
 * The methods that the managers of integers and of reals share.
 *
 * @param <P> the operands that the manager takes
 * @param <R> the formulas of its own sort
 */
abstract class NumeralManager<P extends NumeralFormula, R extends P> implements TheoryManager<P> {
  /** Returns an operand in the manager's own sort. */
  abstract R convert(P operand);

  public abstract R makeNumber(long value);

  public R negate(P operand) {
    return Build.apply(Op.NEG, convert(operand));
  }

  public R add(P left, P right) {
    return Build.apply(Op.ADD, convert(left), convert(right));
  }

  public R sum(Collection<? extends P> operands) {
    return operands.isEmpty() ? makeNumber(0) : Build.apply(Op.ADD, convertAll(operands));
  }

  public R subtract(P left, P right) {
    return Build.apply(Op.SUB, convert(left), convert(right));
  }

  public R multiply(P left, P right) {
    return Build.apply(Op.MUL, convert(left), convert(right));
  }

  public R product(Collection<? extends P> operands) {
    return operands.isEmpty() ? makeNumber(1) : Build.apply(Op.MUL, convertAll(operands));
  }

  public R abs(P operand) {
    return Build.apply(Op.ABS, convert(operand));
  }

  public R power(P base, P exponent) {
    return Build.apply(Op.POW, convert(base), convert(exponent));
  }

  public R min(P left, P right) {
    return Build.apply(Op.ITE, lessOrEquals(left, right), convert(left), convert(right));
  }

  public R min(Collection<? extends P> operands) {
    return Build.<R>balanced("min", convertAll(operands), this::min);
  }

  public R max(P left, P right) {
    return Build.apply(Op.ITE, greaterOrEquals(left, right), convert(left), convert(right));
  }

  public R max(Collection<? extends P> operands) {
    return Build.<R>balanced("max", convertAll(operands), this::max);
  }

  public BooleanFormula lessThan(P left, P right) {
    return Build.apply(Op.LT, convert(left), convert(right));
  }

  public BooleanFormula lessOrEquals(P left, P right) {
    return Build.apply(Op.LE, convert(left), convert(right));
  }

  public BooleanFormula greaterThan(P left, P right) {
    return Build.apply(Op.GT, convert(left), convert(right));
  }

  public BooleanFormula greaterOrEquals(P left, P right) {
    return Build.apply(Op.GE, convert(left), convert(right));
  }

  @Override
  public BooleanFormula equal(P left, P right) {
    return Build.apply(Op.EQUAL, convert(left), convert(right));
  }

  @Override
  public BooleanFormula distinct(Collection<? extends P> operands) {
    return Build.apply(Op.DISTINCT, convertAll(operands));
  }

  private Collection<R> convertAll(Collection<? extends P> operands) {
    return Collections2.transform(operands, this::convert);
  }
}
