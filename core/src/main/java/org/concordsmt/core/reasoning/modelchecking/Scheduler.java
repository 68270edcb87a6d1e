package org.concordsmt.core.reasoning.modelchecking;

import com.google.common.base.Stopwatch;
import com.google.common.base.Throwables;
import com.google.common.collect.Comparators;
import com.google.common.collect.Queues;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.core.reasoning.service.ScratchProver;
import org.concordsmt.core.reasoning.service.ServiceProver;
import org.concordsmt.core.solving.session.Threads;
import org.jspecify.annotations.Nullable;

/**
 * Gives engines turns on the cores, by their weights. The calling thread only waits and reports.
 */
final class Scheduler implements AutoCloseable {
  private static final Duration TURN = Duration.ofMillis(100);

  /**
   * A piece of work that takes longer is stopped for the sake of the others, and gets more at its
   * next turn.
   */
  private static final Duration FIRST_PATIENCE = Duration.ofMillis(700);

  private static final int GROWTH = 3;

  /** Small systems are decided by then, without the cost of setting up further engines. */
  private static final Duration HEAD_START = Duration.ofMillis(50);

  /** Once the bounded engines have ended, the others get this long, or as long again. */
  private static final Duration LEAST_GRACE = Duration.ofSeconds(2);

  private static final Duration POLL = Duration.ofMillis(10);

  private final ServiceProver prover;
  private final List<Task> tasks = new ArrayList<>();
  private final BlockingQueue<Task> returned = new LinkedBlockingQueue<>();
  private final int cores = Runtime.getRuntime().availableProcessors();
  private volatile boolean closing;
  private int running;

  private static final class Task {
    final Engine engine;
    final ServiceProver home;
    Duration patience = FIRST_PATIENCE;
    long nanos;
    boolean running;
    @Nullable Throwable failure;

    Task(Engine engine, ServiceProver home) {
      this.engine = engine;
      this.home = home;
    }
  }

  Scheduler(ServiceProver prover) {
    this.prover = prover;
  }

  /** Adds an engine, which gets a prover of its own. */
  void add(Function<ServiceProver, Engine> engine) {
    ServiceProver home = prover.scratch();
    tasks.add(new Task(engine.apply(home), home));
  }

  /**
   * Runs the engines until none has more to do.
   *
   * @param report runs after each turn
   * @param isAlone tells whether only one property is open, whose heaviest engine is then never
   *     stopped
   */
  void run(Runnable report, BooleanSupplier isAlone) {
    Stopwatch clock = Stopwatch.createStarted();
    Duration boundedUntil = Duration.ZERO;
    while (true) {
      ScratchProver.requireTime(prover);
      List<Task> ready =
          tasks.stream().filter(task -> !task.running && task.engine.isReady()).toList();
      boolean bounded =
          Stream.concat(ready.stream(), tasks.stream().filter(task -> task.running))
              .anyMatch(task -> task.engine.isBounded());
      boundedUntil = bounded ? clock.elapsed() : boundedUntil;
      if ((ready.isEmpty() && running == 0)
          || clock
                  .elapsed()
                  .minus(boundedUntil)
                  .compareTo(Comparators.max(LEAST_GRACE, boundedUntil))
              > 0) {
        return;
      }
      boolean early = bounded && clock.elapsed().compareTo(HEAD_START) < 0;
      ready.stream()
          .filter(task -> !early || task.engine.isBounded())
          .sorted(Comparator.comparingLong(task -> task.nanos / task.engine.weight()))
          .limit(cores - running)
          .forEach(
              task ->
                  start(
                      task,
                      cores > 1
                          && !task.engine.isBounded()
                          && task.engine.weight() > 1
                          && isAlone.getAsBoolean()));
      Throwable failure = collect();
      if (failure != null) {
        // Closing the prover closes those of the engines too.
        ScratchProver.requireTime(prover);
        Throwables.throwIfUnchecked(failure);
      }
      report.run();
    }
  }

  private void start(Task task, boolean unlimited) {
    task.running = true;
    running++;
    Threads.HELPERS.execute(
        () -> {
          long start = System.nanoTime();
          try {
            task.home.runUntil(
                () -> closing || !task.engine.isWanted(),
                Optional.of(unlimited ? ChronoUnit.FOREVER.getDuration() : task.patience),
                () -> {
                  do {
                    task.engine.advance();
                  } while (System.nanoTime() - start < TURN.toNanos()
                      && !closing
                      && task.engine.isReady());
                  return true;
                });
          } catch (UnknownResultException stopped) {
            task.patience =
                stopped.reason() == UnknownReason.TIMEOUT
                    ? task.patience.multipliedBy(GROWTH)
                    : task.patience;
          } catch (RuntimeException | Error e) {
            task.failure = e;
          }
          task.nanos += System.nanoTime() - start;
          returned.add(task);
        });
  }

  /** Waits a moment for a turn to end, and returns its failure. */
  private @Nullable Throwable collect() {
    List<Task> ended = new ArrayList<>();
    Queues.drainUninterruptibly(returned, ended, 1, POLL);
    for (Task task : ended) {
      task.running = false;
      running--;
      if (!task.engine.isWanted() && !task.engine.isBounded()) {
        task.home.close();
      }
    }
    return ended.stream()
        .map(task -> task.failure)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** Stops the engines, which free their provers as they return. */
  @Override
  public void close() {
    closing = true;
    tasks.forEach(task -> task.home.close());
  }
}
