package org.concordsmt.testsuite.shrink;

import com.google.common.base.Stopwatch;
import com.google.common.base.Throwables;
import com.google.common.collect.Iterables;
import com.google.common.hash.HashCode;
import com.google.common.util.concurrent.MoreExecutors;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.concordsmt.api.SolverException;

/**
 * Tests candidates for a smaller script, several at once and within a time limit. It always takes
 * the first in order that passes, so the result does not depend on the number of jobs.
 */
public final class Search implements AutoCloseable {
  /** Hears of the search on the thread that started it. */
  public interface Listener {
    /** Tells how many candidates have been tested, and gives the best script on demand. */
    void tested(long count, Supplier<String> best);
  }

  /** A script that gets smaller. */
  abstract static class Subject<T> {
    T best;

    Subject(T start) {
      this.best = start;
    }

    /** Tells whether a candidate is smaller than the best, and worth a test. */
    abstract boolean improves(T candidate);

    abstract HashCode fingerprint(T candidate);

    /** Tells whether a candidate still shows the symptom. Any thread may call it. */
    abstract boolean passes(T candidate);

    abstract String text();

    void adopt(T candidate) {
      best = candidate;
    }
  }

  /** Makes a candidate out of a range of positions. */
  interface Cut<T> {
    Optional<T> without(int from, int to);
  }

  private static final Duration CLOSING = Duration.ofSeconds(2);

  private final Duration limit;
  private final int jobs;
  private final Listener listener;
  private final ExecutorService threads;
  private final Stopwatch clock = Stopwatch.createStarted();
  private final Set<HashCode> failed = ConcurrentHashMap.newKeySet();
  private final AtomicLong tests = new AtomicLong();

  /** Starts a search on the calling thread alone. */
  public Search(Duration limit) {
    this(limit, 1, (count, best) -> {});
  }

  /** Starts a search that tests up to {@code jobs} candidates at once. */
  public Search(Duration limit, int jobs, Listener listener) {
    this.limit = limit;
    this.jobs = jobs;
    this.listener = listener;
    this.threads =
        jobs == 1
            ? MoreExecutors.newDirectExecutorService()
            : Executors.newFixedThreadPool(
                jobs,
                new ThreadFactoryBuilder()
                    .setDaemon(true)
                    .setNameFormat("concord-shrink-%d")
                    .build());
  }

  /** Tells whether the time limit is still ahead. */
  public boolean hasTime() {
    return clock.elapsed().compareTo(limit) < 0;
  }

  /** Returns the time that is left, which may be negative. */
  public Duration remaining() {
    return limit.minus(clock.elapsed());
  }

  /** Forgets which candidates failed, for a search that goes on under another test. */
  public void forget() {
    failed.clear();
  }

  /** Adopts the first of some candidates that passes, and returns its number, or -1. */
  <T> int adoptFirst(Subject<T> subject, int count, IntFunction<Optional<T>> candidates) {
    for (int start = 0; start < count && hasTime(); start += jobs) {
      List<Future<Optional<T>>> running = new ArrayList<>();
      for (int i = start; i < Math.min(count, start + jobs); i++) {
        int number = i;
        running.add(
            threads.submit(
                () -> candidates.apply(number).filter(candidate -> test(subject, candidate))));
      }
      // All must end before the best script changes under them.
      List<Optional<T>> results = running.stream().map(Search::await).toList();
      int first = Iterables.indexOf(results, Optional::isPresent);
      if (first >= 0) {
        subject.adopt(results.get(first).orElseThrow());
      }
      listener.tested(tests.get(), subject::text);
      if (first >= 0) {
        return start + first;
      }
    }
    return -1;
  }

  /**
   * Cuts a range of positions into runs of a length, and tries to do without each. It goes from the
   * end, so a cut that is adopted does not move the positions that are still to come.
   */
  <T> void cutRuns(Subject<T> subject, int positions, int length, Cut<T> cut) {
    for (int rest = positions; rest > 0; ) {
      int end = rest;
      int adopted =
          adoptFirst(
              subject,
              (end + length - 1) / length,
              i -> cut.without(Math.max(0, end - (i + 1) * length), end - i * length));
      rest = adopted < 0 ? 0 : end - (adopted + 1) * length;
    }
  }

  private <T> boolean test(Subject<T> subject, T candidate) {
    if (!subject.improves(candidate)) {
      return false;
    }
    HashCode fingerprint = subject.fingerprint(candidate);
    if (failed.contains(fingerprint)) {
      return false;
    }
    tests.incrementAndGet();
    boolean passes = subject.passes(candidate);
    if (!passes) {
      failed.add(fingerprint);
    }
    return passes;
  }

  private static <R> R await(Future<R> result) {
    try {
      return result.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SolverException("shrinking was interrupted", e);
    } catch (ExecutionException e) {
      Throwables.throwIfUnchecked(Objects.requireNonNull(e.getCause()));
      throw new SolverException("a test of a candidate failed", e);
    }
  }

  @Override
  public void close() {
    // A test that is still running may have files to delete.
    MoreExecutors.shutdownAndAwaitTermination(threads, CLOSING);
  }
}
