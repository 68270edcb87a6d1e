package org.concordsmt.core.engine;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.UnknownReason;
import org.concordsmt.api.UnknownResultException;
import org.jspecify.annotations.Nullable;

/** The thread on which one {@link LiveSolver} lives, and the hand-over of work to it. */
final class SolverThread {
  private final LiveSolver solver;
  private final CountDownLatch ended = new CountDownLatch(1);
  private volatile @Nullable Thread thread;
  private volatile @Nullable Job<?> next;
  private volatile boolean ending;

  /** Stands for an exception that is not Concord's. */
  static final class ForeignFailure extends SolverException {
    private static final long serialVersionUID = 1L;

    ForeignFailure(String message, Throwable cause) {
      super(message, cause);
    }
  }

  private static final class Job<R> {
    final Function<LiveSolver, R> work;
    final Thread caller = Thread.currentThread();
    @Nullable R result;
    @Nullable Throwable failure;
    volatile boolean done;

    Job(Function<LiveSolver, R> work) {
      this.work = work;
    }

    void run(LiveSolver solver) {
      try {
        result = work.apply(solver);
      } catch (Throwable e) {
        failure = e;
      }
      done = true;
      LockSupport.unpark(caller);
    }
  }

  private SolverThread(LiveSolver solver) {
    this.solver = solver;
  }

  static SolverThread start(LiveSolver solver) {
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
  LiveSolver solver() {
    return solver;
  }

  private void serve() {
    thread = Thread.currentThread();
    RunningWork.register(this);
    try {
      while (!ending) {
        if (!runNext()) {
          // A stray interrupt would turn parking into spinning.
          Thread.interrupted();
          LockSupport.park(this);
        }
      }
      solver.close();
    } finally {
      RunningWork.unregister(this);
      ended.countDown();
    }
  }

  private boolean runNext() {
    Job<?> job = next;
    if (job != null) {
      next = null;
      job.run(solver);
    }
    return job != null;
  }

  /**
   * Runs work on the solver's thread and waits for it. Any exception, the end of the budget
   * included, also ends this thread and its solver.
   *
   * @throws UnknownResultException if the budget ends first, or memory does
   */
  <R> R call(Budget budget, Function<LiveSolver, R> work) {
    Job<R> job = new Job<>(work);
    next = job;
    LockSupport.unpark(thread);
    try {
      while (!job.done) {
        budget.pause();
        if (!job.done) {
          budget.requireTime();
        }
      }
    } catch (RuntimeException | Error e) {
      RunningWork.abandon(this);
      throw e;
    }
    if (job.failure != null) {
      close();
      throw explain(job.failure);
    }
    return Objects.requireNonNull(job.result);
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
