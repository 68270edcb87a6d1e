package org.concordsmt.process.child;

import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.concordsmt.core.solving.session.Threads;

/** Timers and helper threads, which end when idle and never keep the JVM alive. */
public final class Background {
  private static final ScheduledThreadPoolExecutor TIMER =
      new ScheduledThreadPoolExecutor(1, Background::daemon);

  static {
    TIMER.setRemoveOnCancelPolicy(true);
    TIMER.setKeepAliveTime(5, TimeUnit.SECONDS);
    TIMER.allowCoreThreadTimeOut(true);
  }

  private Background() {}

  /** Runs a task that may block. */
  public static void run(Runnable task) {
    Threads.HELPERS.execute(task);
  }

  /** Runs a task that does not block, after a delay. */
  public static Future<?> after(Duration delay, Runnable task) {
    return TIMER.schedule(task, delay.toNanos(), TimeUnit.NANOSECONDS);
  }

  /** Runs a task that does not block, again and again. */
  public static Future<?> every(Duration period, Runnable task) {
    return TIMER.scheduleWithFixedDelay(
        task, period.toNanos(), period.toNanos(), TimeUnit.NANOSECONDS);
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "concord-process-timer");
    thread.setDaemon(true);
    return thread;
  }
}
