package org.concordsmt.api;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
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

  /**
   * Returns the value of a formula, or empty if that takes a value that the solver did not give.
   *
   * @throws InvalidArgumentException if the formula has a bound variable outside its binder
   */
  Optional<Value> find(Formula formula);

  /**
   * Returns the value of a formula of any sort.
   *
   * @throws UnsupportedFeatureException if the evaluator cannot decide it
   * @throws InvalidArgumentException if the formula has a bound variable outside its binder
   */
  Value valueOf(Formula formula);

  /**
   * Returns the truth value of a formula.
   *
   * @throws UnsupportedFeatureException if the evaluator cannot decide it, or its value is only a
   *     {@link SymbolicValue}
   * @throws InvalidArgumentException if the formula has a bound variable outside its binder
   */
  default boolean evaluate(BooleanFormula formula) {
    return valueAs(BooleanValue.class, formula).value();
  }

  /**
   * Returns the value of an integer.
   *
   * @throws UnsupportedFeatureException if the evaluator cannot decide it, or its value is only a
   *     {@link SymbolicValue}
   * @throws InvalidArgumentException if the formula has a bound variable outside its binder
   */
  default BigInteger evaluate(IntegerFormula formula) {
    return valueAs(IntegerValue.class, formula).value();
  }

  /**
   * Returns the unsigned value of a bit-vector.
   *
   * @throws UnsupportedFeatureException if the evaluator cannot decide it, or its value is only a
   *     {@link SymbolicValue}
   * @throws InvalidArgumentException if the formula has a bound variable outside its binder
   */
  default BigInteger evaluate(BitvectorFormula formula) {
    return valueAs(BitvectorValue.class, formula).unsigned();
  }

  /**
   * Returns the exact value of a real.
   *
   * @throws UnsupportedFeatureException if the evaluator cannot decide it, or its value is only a
   *     {@link SymbolicValue}
   * @throws InvalidArgumentException if the formula has a bound variable outside its binder
   */
  default RealValue evaluate(RealFormula formula) {
    return valueAs(RealValue.class, formula);
  }

  /**
   * Returns the value of a float.
   *
   * @throws UnsupportedFeatureException if the evaluator cannot decide it, or its value is only a
   *     {@link SymbolicValue}
   * @throws InvalidArgumentException if the formula has a bound variable outside its binder
   */
  default FloatingPointValue evaluate(FloatingPointFormula formula) {
    return valueAs(FloatingPointValue.class, formula);
  }

  /**
   * Returns the value of a rounding mode.
   *
   * @throws UnsupportedFeatureException if the evaluator cannot decide it, or its value is only a
   *     {@link SymbolicValue}
   * @throws InvalidArgumentException if the formula has a bound variable outside its binder
   */
  default RoundingMode evaluate(RoundingModeFormula formula) {
    return valueAs(RoundingMode.class, formula);
  }

  /**
   * Returns the value of a string; {@link #valueOf} gives its exact code points.
   *
   * @throws UnsupportedFeatureException if the evaluator cannot decide it, or its value is only a
   *     {@link SymbolicValue}
   * @throws InvalidArgumentException if the formula has a bound variable outside its binder
   */
  default String evaluate(StringFormula formula) {
    return valueAs(StringValue.class, formula).text();
  }

  /**
   * Returns the least residue of a field element that is not negative.
   *
   * @throws UnsupportedFeatureException if the evaluator cannot decide it, or its value is only a
   *     {@link SymbolicValue}
   * @throws InvalidArgumentException if the formula has a bound variable outside its binder
   */
  default BigInteger evaluate(FiniteFieldFormula formula) {
    return valueAs(FiniteFieldValue.class, formula).value();
  }

  /**
   * Returns the element of a declared sort.
   *
   * @throws UnsupportedFeatureException if the evaluator cannot decide it, or its value is only a
   *     {@link SymbolicValue}
   * @throws InvalidArgumentException if the formula has a bound variable outside its binder
   */
  default ElementValue evaluate(UninterpretedFormula formula) {
    return valueAs(ElementValue.class, formula);
  }

  /**
   * Returns the value of an array that is a finite table; {@link #valueOf} takes any.
   *
   * @throws UnsupportedFeatureException if the evaluator cannot decide it, or its value is no
   *     finite table
   * @throws InvalidArgumentException if the formula has a bound variable outside its binder
   */
  default ArrayValue evaluate(ArrayFormula<?, ?> formula) {
    return valueAs(ArrayValue.class, formula);
  }

  /**
   * Returns the value of a function that is a finite table; {@link #valueOf} takes any.
   *
   * @throws UnsupportedFeatureException if the evaluator cannot decide it, or its value is no
   *     finite table
   * @throws InvalidArgumentException if the formula has a bound variable outside its binder
   */
  default FunctionValue evaluate(FunctionFormula<?> formula) {
    return valueAs(FunctionValue.class, formula);
  }

  /**
   * Returns the value of a datatype, tuple or nullable.
   *
   * @throws UnsupportedFeatureException if the evaluator cannot decide it, or its value is only a
   *     {@link SymbolicValue}
   * @throws InvalidArgumentException if the formula has a bound variable outside its binder
   */
  default DatatypeValue evaluate(DatatypeFormula formula) {
    return valueAs(DatatypeValue.class, formula);
  }

  /**
   * Returns the value of a sequence.
   *
   * @throws UnsupportedFeatureException if the evaluator cannot decide it, or its value is only a
   *     {@link SymbolicValue}
   * @throws InvalidArgumentException if the formula has a bound variable outside its binder
   */
  default SequenceValue evaluate(SequenceFormula<?> formula) {
    return valueAs(SequenceValue.class, formula);
  }

  /**
   * Returns the value of a set.
   *
   * @throws UnsupportedFeatureException if the evaluator cannot decide it, or its value is only a
   *     {@link SymbolicValue}
   * @throws InvalidArgumentException if the formula has a bound variable outside its binder
   */
  default SetValue evaluate(SetFormula<?> formula) {
    return valueAs(SetValue.class, formula);
  }

  /**
   * Returns the value of a bag.
   *
   * @throws UnsupportedFeatureException if the evaluator cannot decide it, or its value is only a
   *     {@link SymbolicValue}
   * @throws InvalidArgumentException if the formula has a bound variable outside its binder
   */
  default BagValue evaluate(BagFormula<?> formula) {
    return valueAs(BagValue.class, formula);
  }

  /**
   * Returns the elements of a declared sort: those that the solver names, and those that occur in
   * this model. There is at least one. Any other sort gives only its default value.
   *
   * @throws InvalidArgumentException if the sort is a placeholder
   */
  List<Value> universe(Sort<?> sort);

  /** Returns the heap, if the assertions use separation logic. */
  Optional<Heap> heap();

  /** Judges this model against the assertions and assumptions of the check that gave it. */
  Validity validate();

  /**
   * Judges this model against any formulas.
   *
   * @throws InvalidArgumentException if a formula has a bound variable outside its binder
   */
  Validity validate(Collection<? extends BooleanFormula> formulas);

  private <V extends Value> V valueAs(Class<V> type, Formula formula) {
    Value value = valueOf(formula);
    if (!type.isInstance(value)) {
      throw new UnsupportedFeatureException(
          "the value of " + formula + " is known only as the formula " + value + "; use valueOf");
    }
    return type.cast(value);
  }

  /**
   * Tells whether this is only a solver's last guess, from {@link
   * ProverEnvironment#getCandidateModel()}. It need not satisfy the assertions.
   */
  default boolean isCandidate() {
    return false;
  }
}
