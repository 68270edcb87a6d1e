package org.concordsmt.spi;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Ends one search at its time limit, for a solver that can be stopped from another thread. */
public final class SearchTimer implements AutoCloseable {
  private static final long REPEAT_NANOS = TimeUnit.MILLISECONDS.toNanos(1);
  private static final ScheduledThreadPoolExecutor CLOCK = clock();

  private final Runnable stop;
  private final Future<?> alarm;
  private boolean searching = true;
  private boolean expired;

  /**
   * Starts the clock. A stop that comes before the search has begun is lost, so it is repeated from
   * the limit on.
   *
   * @param stop runs on a thread that all timers share, so it must return at once
   */
  public SearchTimer(Duration limit, Runnable stop) {
    this.stop = stop;
    this.alarm =
        CLOCK.scheduleWithFixedDelay(
            this::expire, TimeUnit.NANOSECONDS.convert(limit), REPEAT_NANOS, TimeUnit.NANOSECONDS);
  }

  private static ScheduledThreadPoolExecutor clock() {
    ScheduledThreadPoolExecutor clock =
        new ScheduledThreadPoolExecutor(
            1, new ThreadFactoryBuilder().setDaemon(true).setNameFormat("concord-timer").build());
    clock.setRemoveOnCancelPolicy(true);
    clock.setKeepAliveTime(5, TimeUnit.SECONDS);
    clock.allowCoreThreadTimeOut(true);
    return clock;
  }

  private synchronized void expire() {
    if (searching) {
      expired = true;
      stop.run();
    }
  }

  /** Tells whether the search has been asked to stop. */
  public synchronized boolean hasExpired() {
    return expired;
  }

  /**
   * Ends the timer. No stop overlaps or follows this call's return, so none reaches a later search.
   */
  @Override
  public synchronized void close() {
    searching = false;
    alarm.cancel(false);
  }
}
