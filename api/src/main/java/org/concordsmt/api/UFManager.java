package org.concordsmt.api;

import java.util.List;
import java.util.Map;

/**
 * Builds functions and their applications: declared (uninterpreted), defined, recursive and
 * anonymous ones. A function has at least one parameter, and its result is no function.
 *
 * <p>Parameters are ordinary variables; they become bound in the body, and stay free elsewhere.
 */
public interface UFManager extends TheoryManager<FunctionFormula<?>> {
  /** Returns the function symbol with this name and these sorts. */
  <R extends Formula> FunctionFormula<R> declareUF(
      String name, Sort<R> result, Sort<?>... parameters);

  /** Returns the function symbol with this name and these sorts. */
  <R extends Formula> FunctionFormula<R> declareUF(
      String name, Sort<R> result, List<? extends Sort<?>> parameters);

  /** Applies any function to one argument for each parameter. */
  <R extends Formula> R callUF(FunctionFormula<R> function, Formula... arguments);

  /** Applies any function to one argument for each parameter. */
  <R extends Formula> R callUF(FunctionFormula<R> function, List<? extends Formula> arguments);

  /**
   * Applies the function symbol whose parameters have the sorts of the arguments; with none,
   * returns a variable.
   */
  <R extends Formula> R declareAndCallUF(String name, Sort<R> result, Formula... arguments);

  /** Fixes the first arguments, and returns the function of the others. */
  <R extends Formula> FunctionFormula<R> callPartially(
      FunctionFormula<R> function, Formula... leading);

  /** Returns an anonymous function. */
  <R extends Formula> FunctionFormula<R> lambda(List<? extends Formula> parameters, R body);

  /**
   * Returns a named function, SMT-LIB's {@code define-fun}. It carries its definition, so nothing
   * needs to be asserted.
   */
  <R extends Formula> FunctionFormula<R> define(
      String name, List<? extends Formula> parameters, R body);

  /**
   * Returns a function that calls itself. Declare {@code self} with {@link #declareUF}, call it in
   * the body, and from then on use the result in its place.
   */
  <R extends Formula> FunctionFormula<R> defineRecursive(
      FunctionFormula<R> self, List<? extends Formula> parameters, R body);

  /**
   * Returns one of several functions that call each other. {@code group} maps each declared
   * function to the {@link #lambda} that defines it; its order does not matter.
   */
  <R extends Formula> FunctionFormula<R> defineRecursive(
      FunctionFormula<R> wanted,
      Map<? extends FunctionFormula<?>, ? extends FunctionFormula<?>> group);

  /** States that a declared sort has at most this positive number of elements. */
  BooleanFormula hasAtMost(Sort<UninterpretedFormula> sort, int elements);
}
