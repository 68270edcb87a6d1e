package org.concordsmt.api;

import java.math.BigInteger;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;

/**
 * Values for the symbols of satisfiable assertions. A model is immutable and thread-safe, and holds
 * nothing of the solver, so it stays usable after {@code pop} and {@code close}.
 *
 * <p>{@code evaluate} completes the model: a symbol without a value gets the default of its sort.
 * {@link #find} does not. {@code toString} gives the reply of SMT-LIB's {@code get-model}.
 */
public interface Model {
  /** Returns the symbols that have a value, functions included, ordered by name. */
  Map<Formula, Value> assignments();

  /** Returns the value of a formula, or empty if that takes a value that the solver did not give. */
  Optional<Value> find(Formula formula);

  /**
   * Returns the value of a formula of any sort.
   *
   * @throws UnsupportedFeatureException if the evaluator cannot decide it
   */
  Value valueOf(Formula formula);

  /** Returns the truth value of a formula. */
  boolean evaluate(BooleanFormula formula);

  /** Returns the value of an integer. */
  BigInteger evaluate(IntegerFormula formula);

  /** Returns the unsigned value of a bit-vector. */
  BigInteger evaluate(BitvectorFormula formula);

  /** Returns the exact value of a real. */
  RealValue evaluate(RealFormula formula);

  /** Judges this model against the assertions and assumptions of the check that gave it. */
  Validity validate();

  /** Judges this model against any formulas. */
  Validity validate(Collection<? extends BooleanFormula> formulas);
}
