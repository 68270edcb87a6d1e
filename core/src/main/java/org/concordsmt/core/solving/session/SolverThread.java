package org.concordsmt.core.solving.session;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.core.solving.check.Deadline;
import org.jspecify.annotations.Nullable;

/** The thread on which one {@link LiveSession} lives, and the hand-over of work to it. */
final class SolverThread {
  /** How far the sending of assertions may push a search past its deadline. */
  static final Duration ALLOWANCE = Duration.ofMillis(40);

  /** How long a solver's own timer may take to end a search, while the caller still waits. */
  private static final Duration TIMER_SLACK = Duration.ofMillis(2);

  /** How long a search, and any other step, may go on after the caller has left. */
  private static final Duration LATE_SEARCH = Duration.ofMillis(100);

  private static final Duration LATE_RESULT = Duration.ofMillis(500);

  private static final long WATCH_NANOS = 200_000;

  private static final Duration LATE_STEP = Duration.ofSeconds(2);

  private final LiveSession solver;
  private final CountDownLatch ended = new CountDownLatch(1);
  private volatile @Nullable Thread thread;
  private volatile @Nullable Job<?> next;
  private volatile boolean ending;
  private volatile @Nullable Lock turn;

  /** A job that its caller has left at the deadline, and that may yet end in good order. */
  private volatile @Nullable Job<?> late;

  /** Stands for an exception that is not Concord's. */
  static final class ForeignFailure extends SolverException {
    private static final long serialVersionUID = 1L;

    ForeignFailure(String message, Throwable cause) {
      super(message, cause);
    }
  }

  private static final class Job<R> {
    final Function<LiveSession, R> work;
    final Thread caller = Thread.currentThread();
    @Nullable R result;
    @Nullable Throwable failure;
    volatile boolean done;

    Job(Function<LiveSession, R> work) {
      this.work = work;
    }

    void run(LiveSession solver) {
      try {
        result = work.apply(solver);
      } catch (Throwable e) {
        failure = e;
      }
      done = true;
      LockSupport.unpark(caller);
    }
  }

  private SolverThread(LiveSession solver) {
    this.solver = solver;
  }

  static SolverThread start(LiveSession solver) {
    SolverThread started = new SolverThread(solver);
    try {
      Threads.SOLVERS.execute(started::serve);
    } catch (OutOfMemoryError e) {
      throw new SolverException(
          "cannot start a thread for "
              + solver.name()
              + "; close some provers, or raise the limits on threads and address space",
          e);
    }
    return started;
  }

  /** Returns the solver, which may be looked at between calls. */
  LiveSession solver() {
    return solver;
  }

  private void serve() {
    thread = Thread.currentThread();
    AbandonedWork.register(this);
    try {
      while (!ending) {
        if (!runNext()) {
          // A stray interrupt would turn parking into spinning.
          Thread.interrupted();
          LockSupport.park(this);
        }
      }
      inTurn(solver::close);
    } finally {
      AbandonedWork.unregister(this);
      ended.countDown();
    }
  }

  private boolean runNext() {
    Job<?> job = next;
    if (job != null) {
      next = null;
      Threads.WORKING.incrementAndGet();
      try {
        inTurn(() -> job.run(solver));
      } finally {
        Threads.WORKING.decrementAndGet();
      }
    }
    return job != null;
  }

  private void inTurn(Runnable step) {
    Lock lock = turn;
    if (lock == null) {
      step.run();
      return;
    }
    lock.lock();
    try {
      step.run();
    } finally {
      lock.unlock();
    }
  }

  /**
   * Runs work on the solver's thread and waits for it. After an exception the thread has ended,
   * with its solver, unless it was {@code resumable} work that timed out; see {@link #awaitIdle}.
   *
   * @throws UnknownResultException if the deadline passes first, or memory runs out
   */
  <R> R call(Deadline deadline, boolean resumable, Function<LiveSession, R> work) {
    Job<R> job = new Job<>(work);
    next = job;
    LockSupport.unpark(thread);
    try {
      while (!job.done) {
        deadline.pause();
        Optional<CheckResult> stop = job.done ? Optional.empty() : deadline.stop();
        boolean patient =
            resumable && stop.isPresent() && stop.get().reason() == UnknownReason.TIMEOUT;
        if (stop.isPresent() && !(patient && isWithinAllowance(deadline))) {
          late = patient ? job : null;
          throw new UnknownResultException(stop.get());
        }
      }
    } catch (RuntimeException | Error e) {
      if (late == null) {
        AbandonedWork.abandon(this);
      } else {
        Deadline left = Deadline.of(Optional.of(LATE_STEP), Optional.empty());
        Threads.HELPERS.execute(() -> watch(job, left));
      }
      throw e;
    }
    if (job.failure != null) {
      close();
      throw explain(job.failure);
    }
    return Objects.requireNonNull(job.result);
  }

  /**
   * As {@link #call}, for work that ends with a result even when it is interrupted. The caller
   * waits a moment past its deadline for that result.
   */
  <R> R harvest(Deadline deadline, Function<LiveSession, R> work) {
    CompletableFuture<R> result = new CompletableFuture<>();
    try {
      call(deadline, false, session -> result.complete(work.apply(session)));
    } catch (UnknownResultException stopped) {
      Deadline patience = Deadline.of(Optional.of(LATE_RESULT), Optional.empty());
      while (!result.isDone()) {
        if ((patience.isOverdueBy(Duration.ZERO) || awaitEnd(1)) && !result.isDone()) {
          throw stopped;
        }
      }
    }
    return result.join();
  }

  private boolean isWithinAllowance(Deadline deadline) {
    return !deadline.isOverdueBy(ALLOWANCE.plus(TIMER_SLACK)) && !isSearchOverdueBy(TIMER_SLACK);
  }

  private boolean isSearchOverdueBy(Duration time) {
    Deadline search = solver.runningSearch();
    return search != null && search.isOverdueBy(time);
  }

  /** Gives a late job some time to end by itself, which saves the session. */
  private void watch(Job<?> job, Deadline patience) {
    while (!job.done
        && !ending
        && !patience.isOverdueBy(Duration.ZERO)
        && !isSearchOverdueBy(LATE_SEARCH)) {
      LockSupport.parkNanos(WATCH_NANOS);
    }
    if (!job.done || job.failure != null) {
      AbandonedWork.abandon(this);
    }
    late = null;
  }

  /**
   * Waits until a late job has ended or was given up.
   *
   * @throws UnknownResultException if the deadline passes first
   */
  void awaitIdle(Deadline deadline) {
    while (late != null) {
      deadline.requireTime();
      LockSupport.parkNanos(WATCH_NANOS);
    }
  }

  boolean isEnding() {
    return ending;
  }

  /** Has all further work of this thread, the closing too, done under a lock. */
  void takeTurns(Lock lock) {
    turn = lock;
  }

  /** Tells whether the solver may be looked at, and given more work at once. */
  boolean isIdle() {
    return late == null && !ending;
  }

  private SolverException explain(Throwable failure) {
    if (failure instanceof SolverException known) {
      return known;
    }
    if (failure instanceof OutOfMemoryError) {
      return new UnknownResultException(
          CheckResult.unknown(UnknownReason.MEMORY, String.valueOf(failure.getMessage())));
    }
    if (failure instanceof StackOverflowError) {
      return new LimitExceededException(
          "the formulas are nested too deeply for " + solver.name(), failure);
    }
    return new ForeignFailure(solver.name() + " failed: " + failure, failure);
  }

  /** Lets the thread free its solver as soon as it is idle. */
  void end() {
    ending = true;
    LockSupport.unpark(thread);
  }

  /** Frees an idle solver. Only a huge one takes so long that the caller goes on without it. */
  void close() {
    end();
    awaitEnd(50);
  }

  /** Tells whether the solver was freed in time. */
  boolean awaitEnd(long millis) {
    return Uninterruptibles.awaitUninterruptibly(ended, millis, TimeUnit.MILLISECONDS);
  }
}
