package org.concordsmt.benchmarks.soak;

import com.google.common.collect.Iterables;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.concordsmt.api.BooleanFormula;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.SolverContext;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;

/** Threads that cancel hard checks in every way, and must get right answers in between. */
final class Cancels {
  private static final int THREADS = 4;
  private static final int ROUNDS_PER_PROVER = 5;
  private static final int LONGEST_SEARCH_MILLIS = 400;

  private enum Way {
    DEADLINE,
    PROVER_INTERRUPT,
    THREAD_INTERRUPT,
    CALLBACK,
    FUTURE
  }

  private final SolverContext context;
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private final Queue<Long> overshoots = new ConcurrentLinkedQueue<>();
  private final AtomicInteger answers = new AtomicInteger();
  private final AtomicInteger crashes = new AtomicInteger();
  private final AtomicInteger refusals = new AtomicInteger();
  private int kills;

  Cancels(SolverContext context) {
    this.context = context;
  }

  String run(Duration time, MemoryCurve memory) throws InterruptedException {
    long end = System.nanoTime() + time.toNanos();
    ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    try {
      List<CompletableFuture<Void>> work =
          IntStream.range(0, THREADS)
              .mapToObj(
                  seed -> CompletableFuture.runAsync(() -> work(new Random(seed), end), threads))
              .toList();
      Random random = new Random(THREADS);
      for (int point = 0; point < MemoryCurve.POINTS; point++) {
        Thread.sleep(time.toMillis() / MemoryCurve.POINTS);
        memory.sample();
        killAWorker(random);
      }
      work.forEach(CompletableFuture::join);
    } finally {
      threads.shutdownNow();
      timer.shutdownNow();
    }
    if (crashes.get() > kills) {
      throw new IllegalStateException(
          crashes + " crashes, but only " + kills + " workers were killed");
    }
    List<Long> sorted = overshoots.stream().sorted().toList();
    return String.format(
        Locale.ROOT,
        "%d right answers, %d cancels, overshoot median %.1f ms and worst %.1f ms, %d workers killed, %d checks lost to that, %d refused for abandoned work",
        answers.get(),
        sorted.size(),
        sorted.isEmpty() ? 0 : sorted.get(sorted.size() / 2) / 1e6,
        Iterables.getLast(sorted, 0L) / 1e6,
        kills,
        crashes.get(),
        refusals.get());
  }

  /** The only children of this JVM are the workers that it started. */
  private void killAWorker(Random random) {
    List<ProcessHandle> workers = ProcessHandle.current().children().toList();
    if (!workers.isEmpty() && workers.get(random.nextInt(workers.size())).destroyForcibly()) {
      kills++;
    }
  }

  private void work(Random random, long end) {
    AtomicLong callbackTime = new AtomicLong(Long.MAX_VALUE);
    while (System.nanoTime() < end) {
      try (ProverEnvironment prover =
          context.newProverEnvironment(
              KnownQueries.OPTIONS.withTermination(
                  () -> System.nanoTime() >= callbackTime.get()))) {
        for (int round = 0; round < ROUNDS_PER_PROVER && System.nanoTime() < end; round++) {
          round(prover, random, callbackTime);
        }
      }
    }
  }

  private void round(ProverEnvironment prover, Random random, AtomicLong callbackTime) {
    try {
      KnownQueries.askEasy(prover, random);
      answers.incrementAndGet();
      cancel(prover, random, callbackTime);
    } catch (UnknownResultException e) {
      if (e.reason() != UnknownReason.CRASHED) {
        throw e;
      }
      crashes.incrementAndGet();
    } catch (LimitExceededException tooMuchAbandonedWork) {
      refusals.incrementAndGet();
    }
  }

  private void cancel(ProverEnvironment prover, Random random, AtomicLong callbackTime) {
    List<BooleanFormula> hard = List.of(KnownQueries.hard(random));
    Way way = Way.values()[random.nextInt(Way.values().length)];
    Duration delay = Duration.ofMillis(1 + random.nextInt(LONGEST_SEARCH_MILLIS));
    AtomicLong asked = new AtomicLong(System.nanoTime() + delay.toNanos());
    CheckResult result;
    try {
      result =
          switch (way) {
            case DEADLINE -> prover.check(hard, delay);
            case PROVER_INTERRUPT ->
                repeating(prover::interrupt, delay, asked, () -> prover.check(hard));
            case THREAD_INTERRUPT ->
                repeating(
                    Thread.currentThread()::interrupt, delay, asked, () -> prover.check(hard));
            case CALLBACK -> {
              callbackTime.set(asked.get());
              yield prover.check(hard);
            }
            case FUTURE -> {
              CompletableFuture<CheckResult> future = prover.checkAsync(hard);
              yield repeating(() -> future.cancel(true), delay, asked, () -> join(future));
            }
          };
    } finally {
      callbackTime.set(Long.MAX_VALUE);
    }
    long overshoot = System.nanoTime() - asked.get();
    if (result.isUnsat()) {
      throw new IllegalStateException("wrong answer to " + hard);
    }
    if (result.isUnknown()
        && result.reason()
            != (way == Way.DEADLINE ? UnknownReason.TIMEOUT : UnknownReason.INTERRUPTED)) {
      throw new UnknownResultException(result);
    }
    overshoots.add(Math.max(0, overshoot));
  }

  private static CheckResult join(CompletableFuture<CheckResult> future) {
    try {
      return future.join();
    } catch (CancellationException cancelled) {
      return CheckResult.unknown(UnknownReason.INTERRUPTED, "");
    } catch (CompletionException e) {
      throw e.getCause() instanceof SolverException cause ? cause : e;
    }
  }

  /** Runs a check, and stops it after a delay. The stop is repeated, in case it came too early. */
  private CheckResult repeating(
      Runnable stop, Duration delay, AtomicLong asked, Supplier<CheckResult> check) {
    AtomicBoolean running = new AtomicBoolean(true);
    AtomicBoolean first = new AtomicBoolean(true);
    Object lock = new Object();
    Future<?> stopping =
        timer.scheduleWithFixedDelay(
            () -> {
              synchronized (lock) {
                if (first.getAndSet(false)) {
                  asked.set(System.nanoTime());
                }
                if (running.get()) {
                  stop.run();
                }
              }
            },
            delay.toMillis(),
            1000,
            TimeUnit.MILLISECONDS);
    try {
      return check.get();
    } finally {
      synchronized (lock) {
        running.set(false);
      }
      stopping.cancel(false);
      Thread.interrupted();
    }
  }
}
