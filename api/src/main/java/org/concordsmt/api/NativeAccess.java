package org.concordsmt.api;

import java.time.Duration;
import java.util.function.Function;

/**
 * Lends the solver's own objects, for what Concord does not wrap. <b>This leaves Concord's
 * guarantees behind:</b> code that uses it is tied to one solver and one version of its binding,
 * and misuse of the binding can crash the JVM.
 *
 * <p>A call that uses the prover throws {@link SolverStateException} if that is closed or busy.
 */
public interface NativeAccess {
  /**
   * Returns this service with a limit for each call, in place of the prover's.
   *
   * @throws InvalidArgumentException if the limit is negative
   */
  NativeAccess withTimeLimit(Duration limit);

  /**
   * Runs an action on a solver of its own that holds the prover's assertions, and returns its
   * result. Whatever the action does to that solver, the prover does not see it.
   *
   * <p>The action runs on the solver's thread, and must not call the prover. When it ends, the
   * solver is freed with all that belongs to it: close none of the binding's objects, and let none
   * escape. Formulas may be kept.
   *
   * @throws UnsupportedFeatureException unless the solver runs in this JVM
   * @throws UnknownResultException if the call is stopped; the solver is then asked to stop too
   * @throws SolverUnavailableException if the solver cannot be started
   */
  <R> R call(Function<? super Handle, ? extends R> action);

  /** A lent solver. Outside its action, every method throws {@link SolverStateException}. */
  interface Handle {
    /**
     * Returns the binding's object of a class, such as its solver, context or term manager.
     *
     * @throws InvalidArgumentException if there is none; the message lists those that there are
     */
    <T> T get(Class<T> type);

    /**
     * Returns the solver's term for a formula, over the same symbols as the assertions.
     *
     * @throws UnsupportedFeatureException if the solver cannot take the formula
     * @throws InvalidArgumentException if the formula has a bound variable outside its binder, or
     *     the term is not of this class
     * @throws LimitExceededException if the formula is too large for the solver
     */
    <T> T toNative(Formula formula, Class<T> type);

    /**
     * Returns the formula for a term of this solver.
     *
     * @throws UnsupportedFeatureException if it has an operator, symbol or sort unknown to Concord
     * @throws InvalidArgumentException if the object is no term of this solver's binding
     */
    Formula toFormula(Object term);
  }
}
