package org.concordsmt.core.prover;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.core.engine.Budget;
import org.concordsmt.core.engine.Machinery;
import org.jspecify.annotations.Nullable;

/**
 * Lets one call at a time into a prover, and frees its solvers once it is closed and idle. It does
 * not refer to the prover, so a cleaner can close it.
 */
final class Gate {
  /** A cancelled call is about to leave, so the next one waits for it rather than being refused. */
  private static final long WAIT_FOR_CANCELLED_NANOS = TimeUnit.SECONDS.toNanos(10);

  private final Machinery machinery;
  private final Dependants owner;
  private final Dependants scratchProvers = new Dependants();

  /** The budgets of the running call and of the service calls around it, innermost first. */
  private final Deque<Budget> calls = new ArrayDeque<>();

  private @Nullable Thread mayReenter;
  private boolean closed;

  Gate(Machinery machinery, Dependants owner) {
    this.machinery = machinery;
    this.owner = owner;
  }

  Dependants scratchProvers() {
    return scratchProvers;
  }

  /**
   * Starts a call, which has to {@link #leave}.
   *
   * @param budget makes the call's budget from that of the enclosing call, if there is one
   */
  synchronized Budget enter(Function<Optional<Budget>, Budget> budget) {
    if (!calls.isEmpty() && !Thread.currentThread().equals(mayReenter)) {
      awaitCancelledCall();
      if (!closed && !calls.isEmpty()) {
        throw new SolverStateException(
            "this prover is busy with another call; it serves one at a time, so give each thread a prover of its own");
      }
    }
    if (closed) {
      throw new SolverStateException("this prover is closed");
    }
    Budget started = budget.apply(Optional.ofNullable(calls.peek()));
    calls.push(started);
    return started;
  }

  private void awaitCancelledCall() {
    long start = System.nanoTime();
    boolean interrupted = false;
    while (!calls.isEmpty()
        && calls.getLast().isCancelled()
        && System.nanoTime() - start < WAIT_FOR_CANCELLED_NANOS) {
      try {
        wait(10);
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Lets the thread of the running call make further calls from inside it. */
  synchronized void allowReentry() {
    mayReenter = Thread.currentThread();
  }

  synchronized void leave() {
    calls.pop();
    if (calls.isEmpty()) {
      mayReenter = null;
      if (closed) {
        machinery.close(false);
      }
      notifyAll();
    }
  }

  /** Returns the budget of the running call, if this thread may make calls from inside it. */
  synchronized Optional<Budget> enclosing() {
    return Thread.currentThread().equals(mayReenter)
        ? Optional.ofNullable(calls.peek())
        : Optional.empty();
  }

  synchronized void interrupt() {
    calls.forEach(Budget::cancel);
  }

  /** Closes the prover; if {@code lend} is set, its solvers may go to later provers. */
  void close(boolean lend) {
    synchronized (this) {
      if (closed) {
        return;
      }
      closed = true;
      if (calls.isEmpty()) {
        machinery.close(lend);
      }
      interrupt();
    }
    scratchProvers.closeAll();
    owner.remove(this);
  }
}
