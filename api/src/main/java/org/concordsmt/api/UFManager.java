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
  /**
   * Returns the function symbol with this name and these sorts.
   *
   * @throws SortMismatchException if the result is a function
   * @throws InvalidArgumentException if there is no parameter, or a sort holds a placeholder
   * @throws LimitExceededException if the sort would be too deep or too large
   */
  <R extends Formula> FunctionFormula<R> declareUF(
      String name, Sort<R> result, Sort<?>... parameters);

  /**
   * Returns the function symbol with this name and these sorts.
   *
   * @throws SortMismatchException if the result is a function
   * @throws InvalidArgumentException if there is no parameter, or a sort holds a placeholder
   * @throws LimitExceededException if the sort would be too deep or too large
   */
  <R extends Formula> FunctionFormula<R> declareUF(
      String name, Sort<R> result, List<? extends Sort<?>> parameters);

  /**
   * Applies any function to one argument for each parameter.
   *
   * @throws SortMismatchException if an argument has the wrong sort
   * @throws InvalidArgumentException if the number of arguments is wrong
   */
  <R extends Formula> R callUF(FunctionFormula<R> function, Formula... arguments);

  /**
   * Applies any function to one argument for each parameter.
   *
   * @throws SortMismatchException if an argument has the wrong sort
   * @throws InvalidArgumentException if the number of arguments is wrong
   */
  <R extends Formula> R callUF(FunctionFormula<R> function, List<? extends Formula> arguments);

  /**
   * Applies the function symbol whose parameters have the sorts of the arguments; with none,
   * returns a variable.
   *
   * @throws SortMismatchException if there are arguments, and the result is a function
   * @throws InvalidArgumentException if the result holds a placeholder
   * @throws LimitExceededException if the sort would be too deep or too large
   */
  <R extends Formula> R declareAndCallUF(String name, Sort<R> result, Formula... arguments);

  /**
   * Fixes the first arguments, and returns the function of the others.
   *
   * @throws SortMismatchException if an argument has the wrong sort
   * @throws InvalidArgumentException if the arguments leave no parameter open
   */
  <R extends Formula> FunctionFormula<R> callPartially(
      FunctionFormula<R> function, Formula... leading);

  /**
   * Returns an anonymous function.
   *
   * @throws SortMismatchException if the body is a function
   * @throws InvalidArgumentException unless the parameters are one or more distinct variables
   * @throws LimitExceededException if the sort would be too deep or too large
   */
  <R extends Formula> FunctionFormula<R> lambda(List<? extends Formula> parameters, R body);

  /**
   * Returns a named function, SMT-LIB's {@code define-fun}. It carries its definition, so nothing
   * needs to be asserted.
   *
   * @throws SortMismatchException if the body is a function
   * @throws InvalidArgumentException unless the parameters are one or more distinct variables, or
   *     if the body has a bound variable outside its binder
   * @throws LimitExceededException if the sort would be too deep or too large
   */
  <R extends Formula> FunctionFormula<R> define(
      String name, List<? extends Formula> parameters, R body);

  /**
   * Returns a function that calls itself. Declare {@code self} with {@link #declareUF}, call it in
   * the body, and from then on use the result in its place. The recursion must terminate: solvers
   * differ on one that does not.
   *
   * @throws SortMismatchException if the parameters and the body do not fit the sort of {@code
   *     self}
   * @throws InvalidArgumentException unless {@code self} is a declared function, and the parameters
   *     are one or more distinct variables
   */
  <R extends Formula> FunctionFormula<R> defineRecursive(
      FunctionFormula<R> self, List<? extends Formula> parameters, R body);

  /**
   * Returns one of several functions that call each other. {@code group} maps each declared
   * function to the {@link #lambda} that defines it; its order does not matter.
   *
   * @throws SortMismatchException if a lambda does not have the sort of its function
   * @throws InvalidArgumentException unless the group maps declared functions to lambdas, and
   *     {@code wanted} is one of those functions
   */
  <R extends Formula> FunctionFormula<R> defineRecursive(
      FunctionFormula<R> wanted,
      Map<? extends FunctionFormula<?>, ? extends FunctionFormula<?>> group);

  /**
   * States that a declared sort has at most this positive number of elements.
   *
   * @throws InvalidArgumentException if the number is not positive
   */
  BooleanFormula hasAtMost(Sort<UninterpretedFormula> sort, int elements);
}
