package org.concordsmt.core.prover;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.concordsmt.api.SolverStateException;
import org.concordsmt.core.solving.check.Deadline;
import org.concordsmt.core.solving.choice.Engines;
import org.jspecify.annotations.Nullable;

/**
 * Lets one call at a time into a prover, and frees its solvers once it is closed and idle. It does
 * not refer to the prover, so a cleaner can close it.
 */
final class CallGuard {
  /** A cancelled call is about to leave, so the next one waits for it rather than being refused. */
  private static final long WAIT_FOR_CANCELLED_NANOS = TimeUnit.SECONDS.toNanos(10);

  private final Engines engines;
  private final OpenProvers owner;
  private final OpenProvers scratchProvers = new OpenProvers();

  /** The deadlines of the running call and of the service calls around it, innermost first. */
  private final Deque<Deadline> calls = new ArrayDeque<>();

  private @Nullable Thread mayReenter;
  private boolean closed;

  CallGuard(Engines engines, OpenProvers owner) {
    this.engines = engines;
    this.owner = owner;
  }

  OpenProvers scratchProvers() {
    return scratchProvers;
  }

  /**
   * Starts a call, which has to {@link #leave}.
   *
   * @param deadline makes the call's deadline from that of the enclosing call, if there is one
   */
  synchronized Deadline enter(Function<Optional<Deadline>, Deadline> deadline) {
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
    Deadline started = deadline.apply(Optional.ofNullable(calls.peek()));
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
        engines.close(false);
      }
      notifyAll();
    }
  }

  /** Returns the deadline of the running call, if this thread may make calls from inside it. */
  synchronized Optional<Deadline> enclosing() {
    return Thread.currentThread().equals(mayReenter)
        ? Optional.ofNullable(calls.peek())
        : Optional.empty();
  }

  synchronized void interrupt() {
    calls.forEach(Deadline::cancel);
  }

  /** Closes the prover; if {@code lend} is set, its solvers may go to later provers. */
  void close(boolean lend) {
    synchronized (this) {
      if (closed) {
        return;
      }
      closed = true;
      if (calls.isEmpty()) {
        engines.close(lend);
      }
      interrupt();
    }
    scratchProvers.closeAll();
    owner.remove(this);
  }
}
