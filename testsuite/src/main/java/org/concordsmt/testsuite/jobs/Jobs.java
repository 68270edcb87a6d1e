package org.concordsmt.testsuite.jobs;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.util.Iterator;
import java.util.Objects;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.SolverStateException;

/** A parallel loop over a sequence that may be long or endless. */
public final class Jobs {
  private Jobs() {}

  /**
   * Applies {@code work} to each item on up to {@code jobs} threads. Items are drawn, and results
   * handed over as they finish, on the calling thread. The first exception ends the loop.
   *
   * @throws SolverException if the calling thread is interrupted
   */
  public static <T, R> void run(
      int jobs, Iterator<? extends T> items, Function<T, R> work, Consumer<? super R> results) {
    ExecutorService threads =
        Executors.newFixedThreadPool(
            jobs,
            new ThreadFactoryBuilder().setDaemon(true).setNameFormat("concord-job-%d").build());
    CompletionService<R> finished = new ExecutorCompletionService<>(threads);
    try {
      int pending = 0;
      while (true) {
        for (; pending < jobs && items.hasNext(); pending++) {
          T item = items.next();
          var unused = finished.submit(() -> work.apply(item));
        }
        if (pending == 0) {
          return;
        }
        results.accept(finished.take().get());
        pending--;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SolverException("the run was interrupted", e);
    } catch (ExecutionException e) {
      Throwables.throwIfUnchecked(Objects.requireNonNull(e.getCause()));
      throw new SolverException("a job failed", e);
    } finally {
      threads.shutdownNow();
    }
  }

  /**
   * Keeps a job from blaming a stopped run on its solvers.
   *
   * @throws SolverStateException if the thread is interrupted or the JVM is shutting down
   */
  public static void requireNotStopped(String job) {
    if (Thread.currentThread().isInterrupted() || isShuttingDown()) {
      throw new SolverStateException("the run was stopped during " + job);
    }
  }

  /** Tells whether the JVM has been told to stop, which ends the workers too. */
  public static boolean isShuttingDown() {
    // The JVM tells of its shutdown only by refusing hooks.

    try {
      Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
      return false;
    } catch (IllegalStateException shuttingDown) {
      return true;
    }
  }
}
