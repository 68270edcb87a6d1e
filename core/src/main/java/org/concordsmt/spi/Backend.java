package org.concordsmt.spi;

import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.SolverUnavailableException;

/**
 * One solver, found by {@link java.util.ServiceLoader}. It is shared between threads. Creating it,
 * {@link #name()} and {@link #profile()} must not load native code.
 */
public interface Backend {
  /** Returns the solver string that selects this backend, such as "z3". */
  String name();

  /** Returns what the solver does itself. */
  SolverProfile profile();

  /**
   * Loads the solver if need be, and returns its version.
   *
   * @throws SolverUnavailableException if it cannot load; the message says why, and what to add
   */
  String version();

  /**
   * Starts a solver without assertions. This runs on the thread that will use the session.
   *
   * @throws InvalidArgumentException if an option has a wrong name or value
   * @throws SolverUnavailableException if the solver cannot load
   */
  Session open(SessionSettings settings);

  /**
   * Makes sure that a session could be opened with the options of these settings. By default it
   * opens one and closes it; a solver that can tell more cheaply should.
   *
   * @throws InvalidArgumentException if an option has a wrong name or value
   * @throws SolverUnavailableException if the solver cannot load
   */
  default void requireOptions(SessionSettings settings) {
    open(settings).close();
  }
}
