package org.concordsmt.testsuite.fuzz;

import com.google.common.collect.Sets;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.concordsmt.testsuite.jobs.Jobs;
import org.jspecify.annotations.Nullable;

/**
 * Runs cases on several threads, and shrinks their findings on others, so that a slow shrink holds
 * up no new case. Every case that has run reaches the consumer once, however the loop ends.
 */
public final class CaseLoop implements AutoCloseable {
  private static final int JOBS_PER_SHRINKER = 4;

  private final int jobs;
  private final Duration shrinkTime;
  private final Consumer<CaseResult> results;
  private final ThreadPoolExecutor shrinkers;
  private final Set<PendingCase> waiting = Sets.newIdentityHashSet();
  private volatile @Nullable Instant end;
  private volatile @Nullable RuntimeException failure;

  /** Takes the limit for shrinking one finding, and a consumer that gets one result at a time. */
  public CaseLoop(int jobs, Duration shrinkTime, Consumer<CaseResult> results) {
    this.jobs = jobs;
    this.shrinkTime = shrinkTime;
    this.results = results;
    this.shrinkers =
        new ThreadPoolExecutor(
            Math.max(1, jobs / JOBS_PER_SHRINKER),
            jobs,
            0,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            new ThreadFactoryBuilder().setDaemon(true).setNameFormat("concord-shrink-%d").build());
  }

  /**
   * Runs cases, and then waits for the shrinking of their findings.
   *
   * @param hurried whether the findings that are left then share one limit, instead of having one
   *     each
   */
  public void run(Iterator<Long> numbers, Function<Long, PendingCase> start, boolean hurried) {
    Jobs.<Long, PendingCase>run(jobs, numbers, start, this::accept);
    end = hurried ? Instant.now().plus(shrinkTime) : null;
    shrinkers.setCorePoolSize(jobs);
    shrinkers.shutdown();
    Uninterruptibles.awaitTerminationUninterruptibly(shrinkers);
    throwIfFailed();
  }

  private synchronized void accept(PendingCase pending) {
    if (pending.shrinking().isEmpty()) {
      results.accept(pending.asItIs());
    } else {
      waiting.add(pending);
      shrinkers.execute(() -> shrink(pending));
    }
    throwIfFailed();
  }

  private void shrink(PendingCase pending) {
    Instant last = end;
    Duration limit = last == null ? shrinkTime : Duration.between(Instant.now(), last);
    try {
      if (!limit.isNegative()) {
        deliver(pending, pending.finish(limit));
      }
    } catch (RuntimeException e) {
      failure = e;
    }
  }

  private synchronized void deliver(PendingCase pending, CaseResult result) {
    if (waiting.remove(pending)) {
      results.accept(result);
    }
  }

  private void throwIfFailed() {
    RuntimeException first = failure;
    if (first != null) {
      throw first;
    }
  }

  /** Hands over the findings that there was no time to shrink, as they are. */
  @Override
  public synchronized void close() {
    shrinkers.shutdownNow();
    List.copyOf(waiting).forEach(pending -> deliver(pending, pending.asItIs()));
  }
}
