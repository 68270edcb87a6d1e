package org.concordsmt.api;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A term to make as small or as large as the assertions allow. */
public final class Objective {
  private final Formula term;
  private final boolean maximized;
  private final boolean signed;

  private Objective(Formula term, boolean maximized, boolean signed) {
    this.term = Objects.requireNonNull(term);
    this.maximized = maximized;
    this.signed = signed;
  }

  /** Asks for the least value of an integer or real. */
  public static Objective minimize(NumeralFormula term) {
    return new Objective(term, false, true);
  }

  /** Asks for the greatest value of an integer or real. */
  public static Objective maximize(NumeralFormula term) {
    return new Objective(term, true, true);
  }

  /** Asks for the least value of a bit-vector without a sign. */
  public static Objective minimizeUnsigned(BitvectorFormula term) {
    return new Objective(term, false, false);
  }

  /** Asks for the greatest value of a bit-vector without a sign. */
  public static Objective maximizeUnsigned(BitvectorFormula term) {
    return new Objective(term, true, false);
  }

  /** Asks for the least value of a bit-vector in two's complement. */
  public static Objective minimizeSigned(BitvectorFormula term) {
    return new Objective(term, false, true);
  }

  /** Asks for the greatest value of a bit-vector in two's complement. */
  public static Objective maximizeSigned(BitvectorFormula term) {
    return new Objective(term, true, true);
  }

  /**
   * Asks for the least total weight of the constraints that are false. The value is an integer if
   * all weights are whole, and otherwise a real. It works on solvers without arithmetic too.
   */
  public static Objective minimizeViolations(List<SoftConstraint> constraints) {
    FormulaManager formulas = FormulaManager.create();
    boolean whole = constraints.stream().allMatch(soft -> soft.weight().isInteger());
    Function<Rational, Formula> number =
        weight -> formulas.makeValue(whole ? new IntegerValue(weight.numerator()) : weight);
    List<Formula> costs =
        constraints.stream()
            .map(
                soft ->
                    formulas.makeTerm(
                        Op.ITE,
                        soft.formula(),
                        number.apply(Rational.ZERO),
                        number.apply(soft.weight())))
            .toList();
    return new Objective(formulas.makeTerm(Op.ADD, List.of(), costs), false, true);
  }

  /** Returns the term whose value is at stake. */
  public Formula term() {
    return term;
  }

  /** Tells whether greater is better. */
  public boolean isMaximized() {
    return maximized;
  }

  /** Tells whether values have a sign; false only for a bit-vector that is read without one. */
  public boolean isSigned() {
    return signed;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Objective that
        && term.equals(that.term)
        && maximized == that.maximized
        && signed == that.signed;
  }

  @Override
  public int hashCode() {
    return Objects.hash(term, maximized, signed);
  }

  @Override
  public String toString() {
    return (maximized ? "maximize " : "minimize ") + term;
  }
}
