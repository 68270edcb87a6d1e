package org.concordsmt.z3;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.microsoft.z3.Native;
import com.microsoft.z3.Z3Exception;
import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * Ends one search at its time limit, in a way after which the solver can go on. Z3's own option
 * does the same, but setting it anew takes longer than a short check.
 */
final class SearchTimer implements AutoCloseable {
  private static final long REPEAT_NANOS = TimeUnit.MILLISECONDS.toNanos(1);
  private static final ScheduledThreadPoolExecutor CLOCK = clock();

  private final long context;
  private final long solver;
  private final Future<?> alarm;
  private boolean searching = true;
  private boolean expired;

  SearchTimer(long context, long solver, Duration limit) {
    this.context = context;
    this.solver = solver;
    // An interrupt that comes before the search has begun is lost, so it is repeated.
    this.alarm =
        CLOCK.scheduleWithFixedDelay(
            this::expire, TimeUnit.NANOSECONDS.convert(limit), REPEAT_NANOS, TimeUnit.NANOSECONDS);
  }

  private static ScheduledThreadPoolExecutor clock() {
    ScheduledThreadPoolExecutor clock =
        new ScheduledThreadPoolExecutor(
            1,
            new ThreadFactoryBuilder().setDaemon(true).setNameFormat("concord-z3-timer").build());
    clock.setRemoveOnCancelPolicy(true);
    clock.setKeepAliveTime(5, TimeUnit.SECONDS);
    clock.allowCoreThreadTimeOut(true);
    return clock;
  }

  private synchronized void expire() {
    if (searching) {
      expired = true;
      try {
        Native.solverInterrupt(context, solver);
      } catch (Z3Exception expected) {
        // The binding reports the error of the call that was just cancelled.
      }
    }
  }

  synchronized boolean hasExpired() {
    return expired;
  }

  @Override
  public synchronized void close() {
    searching = false;
    alarm.cancel(false);
  }
}
