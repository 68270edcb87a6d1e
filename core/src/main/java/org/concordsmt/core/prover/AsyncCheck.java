package org.concordsmt.core.prover;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.concordsmt.api.CheckResult;
import org.concordsmt.core.solving.check.Deadline;
import org.concordsmt.core.solving.session.Threads;

/**
 * The future of a check on another thread. Ending it from outside stops the solver first, so that
 * whoever waits for the future finds the prover about to be free.
 */
final class AsyncCheck extends CompletableFuture<CheckResult> {
  private final Deadline deadline;

  /** Keeps the check's own "interrupted" from overtaking the outcome that caused it. */
  private final AtomicBoolean decided = new AtomicBoolean();

  private AsyncCheck(Deadline deadline) {
    this.deadline = deadline;
  }

  static CompletableFuture<CheckResult> start(Deadline deadline, Supplier<CheckResult> check) {
    AsyncCheck future = new AsyncCheck(deadline);
    Threads.HELPERS.execute(
        () -> {
          try {
            future.complete(check.get());
          } catch (Throwable e) {
            future.completeExceptionally(e);
          }
        });
    return future;
  }

  private boolean decide() {
    boolean first = !decided.getAndSet(true);
    deadline.cancel();
    return first;
  }

  @Override
  public boolean cancel(boolean mayInterruptIfRunning) {
    return completeExceptionally(new CancellationException("the check was cancelled"))
        || isCancelled();
  }

  @Override
  public boolean complete(CheckResult value) {
    return decide() && super.complete(value);
  }

  @Override
  public boolean completeExceptionally(Throwable failure) {
    return decide() && super.completeExceptionally(failure);
  }
}
