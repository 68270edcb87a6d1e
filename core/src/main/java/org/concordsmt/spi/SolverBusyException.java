package org.concordsmt.spi;

import org.concordsmt.api.SolverException;

/**
 * A session cannot run now, because another one in this process holds state that all instances of
 * the solver share. Concord closes the session and repeats the call in a worker, or without one,
 * tries again until the deadline. So a session throws this instead of waiting for long.
 */
public final class SolverBusyException extends SolverException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception, whose message says what is shared. */
  public SolverBusyException(String message) {
    super(message);
  }
}
