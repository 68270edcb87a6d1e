package org.concordsmt.core.formula.eval;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.concordsmt.api.BitvectorValue;
import org.concordsmt.api.BooleanValue;
import org.concordsmt.api.IntegerValue;
import org.concordsmt.api.Op;
import org.concordsmt.api.Sort;
import org.concordsmt.api.Value;
import org.concordsmt.core.formula.term.Term;

/** An operator at work: its term, and the working values of the operands that it is to combine. */
record Operation(Evaluation evaluation, Term term, Scope scope, List<Value> operands) {
  Op op() {
    return term.op();
  }

  Sort<?> sort() {
    return term.sort();
  }

  Fuel fuel() {
    return evaluation.fuel;
  }

  Reals reals() {
    return evaluation.reals;
  }

  Regexes regexes() {
    return evaluation.regexes();
  }

  /** Returns the working value of another term in the scope of this one. */
  Value evaluate(Term other) {
    return evaluation.evaluate(other, scope);
  }

  int index(int position) {
    return term.index(position);
  }

  Value get(int position) {
    return operands.get(position);
  }

  Value last() {
    return operands.get(operands.size() - 1);
  }

  Operation on(Value left, Value right) {
    return new Operation(evaluation, term, scope, List.of(left, right));
  }

  boolean truth(int position) {
    return ((BooleanValue) get(position)).value();
  }

  BigInteger integer(int position) {
    return ((IntegerValue) get(position)).value();
  }

  BitvectorValue bits(int position) {
    return (BitvectorValue) get(position);
  }

  Value exported(int position) {
    return evaluation.export(get(position));
  }

  /** Returns an operand in a form that {@code equals} compares rightly. */
  Value exact(int position) {
    return evaluation.equality.exact(get(position));
  }

  /** Returns the result of the function that is operand 0, which may be unknown. */
  Value call(Value... arguments) {
    return evaluation.functions.call(get(0), List.of(arguments));
  }

  /** Returns a result that the theory leaves open, and that is its sort's default by default. */
  Value open() {
    return open(value -> true, () -> evaluation.defaultOf(sort()));
  }

  /** Returns a result that the theory leaves open within limits. */
  Value open(Predicate<Value> allowed, Supplier<Value> fallback) {
    OpenResult application =
        new OpenResult(op(), term.indices(), sort(), evaluation.export(operands));
    // A solver knows its choice for the very term that it was given, but perhaps not for an equal
    // one.
    boolean asAsserted = evaluation.isOutermost(scope) && operands.size() == term.arity();
    return evaluation.choose(
        application, () -> asAsserted ? term : application.toTerm(), allowed, fallback);
  }

  /** Reports an operator of the table that has no case. */
  IllegalStateException missingCase() {
    return new IllegalStateException("the evaluator has no case for " + op());
  }
}
