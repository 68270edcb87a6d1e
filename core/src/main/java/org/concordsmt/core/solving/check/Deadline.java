package org.concordsmt.core.solving.check;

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

/** When one call has to stop: its time limit, and every way of cancelling it. */
public final class Deadline {
  private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(10);
  private static final int TICKS_PER_LOOK = 1024;
  private static final Duration FOREVER = Duration.ofDays(100 * 365);
  private static final long NO_LIMIT = FOREVER.toNanos();

  private final @Nullable Deadline parent;
  private final @Nullable BooleanSupplier termination;
  private final long start = System.nanoTime();
  private final long limit;
  private int ticks;
  private volatile boolean cancelled;
  private volatile @Nullable Thread waiter;

  private Deadline(
      @Nullable Deadline parent, Optional<Duration> limit, @Nullable BooleanSupplier termination) {
    Duration given = limit.orElse(FOREVER);
    if (given.isNegative()) {
      throw new InvalidArgumentException("a time limit cannot be negative: " + given);
    }
    this.parent = parent;
    this.termination = termination;
    this.limit = given.compareTo(FOREVER) < 0 ? given.toNanos() : NO_LIMIT;
  }

  /** Starts the clock. */
  public static Deadline of(Optional<Duration> limit, Optional<BooleanSupplier> termination) {
    return new Deadline(null, limit, termination.orElse(null));
  }

  /** Returns a deadline that never passes, unless it is cancelled. */
  public static Deadline none() {
    return new Deadline(null, Optional.empty(), null);
  }

  /** Returns a deadline that ends with this one at the latest. */
  public Deadline within(Optional<Duration> limit) {
    return new Deadline(this, limit, null);
  }

  /**
   * Returns a deadline that also ends when a test says so. The test runs whenever the caller looks.
   */
  public Deadline until(BooleanSupplier test) {
    return new Deadline(this, Optional.empty(), test);
  }

  /** Returns a deadline for another thread, which shares the time limit alone. */
  public Deadline detached() {
    return new Deadline(null, remaining(), null);
  }

  /** Ends the deadline, from any thread. */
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

  /** Counts one small step of a long loop, and now and then does as {@link #requireTime()}. */
  public void tick() {
    if (++ticks % TICKS_PER_LOOK == 0) {
      requireTime();
    }
  }

  /** Tells whether the time limit passed at least so long ago. */
  public boolean isOverdueBy(Duration time) {
    return nanosLeft() <= -time.toNanos();
  }

  /**
   * Returns the limit for a search that starts now: all of it, unless that overruns the allowance.
   */
  public Optional<Duration> searchTime(Optional<Duration> whole, Duration allowance) {
    return whole.isEmpty()
        ? whole
        : Optional.of(
            Duration.ofNanos(
                Math.max(1, Math.min(whole.get().toNanos(), nanosLeft() + allowance.toNanos()))));
  }

  /** Returns the time until the deadline, at least a millisecond; empty if there is none. */
  public Optional<Duration> remaining() {
    long left = nanosLeft();
    return left == NO_LIMIT
        ? Optional.empty()
        : Optional.of(Duration.ofNanos(Math.max(left, 1_000_000)));
  }

  /** Parks until the thread is unparked or {@link #stop()} is due to be asked again. */
  public void pause() {
    waiter = Thread.currentThread();
    if (!cancelled) {
      LockSupport.parkNanos(this, Math.min(POLL_NANOS, Math.max(nanosLeft(), POLL_NANOS / 10)));
    }
    waiter = null;
  }

  private long nanosLeft() {
    long own = limit == NO_LIMIT ? NO_LIMIT : limit - (System.nanoTime() - start);
    return parent == null ? own : Math.min(own, parent.nanosLeft());
  }
}
