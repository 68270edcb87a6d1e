package org.concordsmt.javasmt.bridge;

import java.util.function.Supplier;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.api.UnsupportedFeatureException;
import org.sosy_lab.common.ShutdownNotifier;
import org.sosy_lab.java_smt.api.SolverException;

/** Turns Concord's exceptions and results into those that JavaSMT documents. */
final class Errors {
  private Errors() {}

  /** Runs a call that does not search, whose failures are unchecked in JavaSMT too. */
  static <T> T building(Supplier<T> call) {
    try {
      return call.get();
    } catch (org.concordsmt.api.SolverException e) {
      throw unchecked(e);
    }
  }

  static void run(Runnable call) {
    building(
        () -> {
          call.run();
          return true;
        });
  }

  static RuntimeException unchecked(org.concordsmt.api.SolverException cause) {
    if (cause instanceof UnsupportedFeatureException) {
      return new UnsupportedOperationException(cause.getMessage(), cause);
    }
    return cause instanceof SolverStateException
        ? new IllegalStateException(cause.getMessage(), cause)
        : new IllegalArgumentException(cause.getMessage(), cause);
  }

  /** Runs a search. A shutdown request or an interrupt of the thread ends it with an exception. */
  static <T> T searching(ShutdownNotifier shutdown, Supplier<T> search)
      throws SolverException, InterruptedException {
    requireRunning(shutdown);
    try {
      return search.get();
    } catch (SolverStateException e) {
      throw unchecked(e);
    } catch (org.concordsmt.api.SolverException e) {
      requireRunning(shutdown);
      throw new SolverException(e.getMessage(), e);
    }
  }

  static void requireRunning(ShutdownNotifier shutdown) throws InterruptedException {
    shutdown.shutdownIfNecessary();
    if (Thread.interrupted()) {
      throw new InterruptedException("the thread was interrupted");
    }
  }
}
