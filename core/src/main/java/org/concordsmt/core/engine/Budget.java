package org.concordsmt.core.engine;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;
import org.jspecify.annotations.Nullable;

/** When one call has to stop: its deadline, and every way of cancelling it. */
public final class Budget {
  private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(10);
  private static final Duration FOREVER = Duration.ofDays(100 * 365);
  private static final long NO_LIMIT = FOREVER.toNanos();

  private final @Nullable Budget parent;
  private final @Nullable BooleanSupplier termination;
  private final long start = System.nanoTime();
  private final long limit;
  private volatile boolean cancelled;
  private volatile @Nullable Thread waiter;

  private Budget(
      @Nullable Budget parent, Optional<Duration> limit, @Nullable BooleanSupplier termination) {
    Duration given = limit.orElse(FOREVER);
    if (given.isNegative()) {
      throw new InvalidArgumentException("a time limit cannot be negative: " + given);
    }
    this.parent = parent;
    this.termination = termination;
    this.limit = given.compareTo(FOREVER) < 0 ? given.toNanos() : NO_LIMIT;
  }

  /** Starts the clock. */
  public static Budget of(Optional<Duration> limit, Optional<BooleanSupplier> termination) {
    return new Budget(null, limit, termination.orElse(null));
  }

  /** Returns a budget that ends with this one at the latest. */
  public Budget within(Optional<Duration> limit) {
    return new Budget(this, limit, null);
  }

  /** Returns a budget for another thread, which shares the deadline alone. */
  Budget detached() {
    return new Budget(null, remaining(), null);
  }

  /** Ends the budget, from any thread. */
  public void cancel() {
    cancelled = true;
    LockSupport.unpark(waiter);
  }

  /** Tells whether {@link #cancel()} was called. */
  public boolean isCancelled() {
    return cancelled;
  }

  /** Returns the {@code unknown} to answer if the calling thread has to stop now. */
  public Optional<CheckResult> stop() {
    if (!cancelled && termination != null && termination.getAsBoolean()) {
      cancelled = true;
    }
    if (cancelled || Thread.currentThread().isInterrupted()) {
      return Optional.of(CheckResult.unknown(UnknownReason.INTERRUPTED, ""));
    }
    if (nanosLeft() <= 0) {
      return Optional.of(CheckResult.unknown(UnknownReason.TIMEOUT, ""));
    }
    return parent == null ? Optional.empty() : parent.stop();
  }

  /** Throws an {@link UnknownResultException} if the calling thread has to stop now. */
  public void requireTime() {
    Optional<CheckResult> stop = stop();
    if (stop.isPresent()) {
      throw new UnknownResultException(stop.get());
    }
  }

  /** Returns the time until the deadline, at least a millisecond; empty if there is none. */
  public Optional<Duration> remaining() {
    long left = nanosLeft();
    return left == NO_LIMIT
        ? Optional.empty()
        : Optional.of(Duration.ofNanos(Math.max(left, 1_000_000)));
  }

  /** Parks until the thread is unparked or {@link #stop()} is due to be asked again. */
  void pause() {
    waiter = Thread.currentThread();
    if (!cancelled) {
      LockSupport.parkNanos(this, Math.min(POLL_NANOS, nanosLeft()));
    }
    waiter = null;
  }

  private long nanosLeft() {
    long own = limit == NO_LIMIT ? NO_LIMIT : limit - (System.nanoTime() - start);
    return parent == null ? own : Math.min(own, parent.nanosLeft());
  }
}
