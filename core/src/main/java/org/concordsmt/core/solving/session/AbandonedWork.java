package org.concordsmt.core.solving.session;

import com.google.common.collect.ConcurrentHashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.LimitExceededException;
import org.concordsmt.api.UnknownResultException;
import org.concordsmt.core.solving.check.Deadline;

/** Looks after native work that nobody waits for: after a deadline, and when the JVM exits. */
final class AbandonedWork {
  /** How many abandoned searches of one solver may still be running when another is started. */
  private static final int MAX_ABANDONED =
      Math.max(1, Integer.getInteger("concord.maxAbandoned", 16));

  private static final Duration WAIT_FOR_ROOM = Duration.ofSeconds(10);
  private static final long WAIT_AT_EXIT_NANOS = TimeUnit.MILLISECONDS.toNanos(500);
  private static final long INTERRUPT_EVERY_MILLIS = 10;

  private static final Multiset<String> ABANDONED = ConcurrentHashMultiset.create();
  private static final ExitWatch<SolverThread> ALIVE =
      new ExitWatch<>("concord-exit", AbandonedWork::stopSearches);

  private AbandonedWork() {}

  static void register(SolverThread thread) {
    ALIVE.add(thread);
  }

  static void unregister(SolverThread thread) {
    ALIVE.remove(thread);
  }

  /** Keeps interrupting a solver until it has stopped and is freed. Returns at once. */
  static void abandon(SolverThread thread) {
    String name = thread.solver().name();
    ABANDONED.add(name);
    thread.end();
    Threads.HELPERS.execute(
        () -> {
          do {
            thread.solver().interrupt();
          } while (!thread.awaitEnd(INTERRUPT_EVERY_MILLIS));
          ABANDONED.remove(name);
        });
  }

  /**
   * Waits until few enough abandoned searches of a solver are left.
   *
   * @throws UnknownResultException if the deadline ends first
   * @throws LimitExceededException if they do not stop
   */
  static void awaitRoom(String solver, Deadline deadline) {
    long start = System.nanoTime();
    while (ABANDONED.count(solver) >= MAX_ABANDONED) {
      String advice =
          MAX_ABANDONED
              + " cancelled searches of "
              + solver
              + " have not stopped yet (the limit concord.maxAbandoned); isolated:"
              + solver
              + " runs it in a process that can be killed";
      Optional<CheckResult> stop = deadline.stop();
      if (stop.isPresent()) {
        throw new UnknownResultException(CheckResult.unknown(stop.get().reason(), advice));
      }
      if (System.nanoTime() - start > WAIT_FOR_ROOM.toNanos()) {
        throw new LimitExceededException(advice);
      }
      deadline.pause();
    }
  }

  /** A search that runs on while the process destroys its library's static data may crash it. */
  private static void stopSearches(List<SolverThread> threads) {
    List<LiveSession> busy = new ArrayList<>();
    threads.forEach(thread -> busy.add(thread.solver()));
    long start = System.nanoTime();
    while (System.nanoTime() - start < WAIT_AT_EXIT_NANOS) {
      busy.removeIf(solver -> solver.runningSearch() == null);
      if (busy.isEmpty()) {
        return;
      }
      busy.forEach(LiveSession::interrupt);
      Uninterruptibles.sleepUninterruptibly(INTERRUPT_EVERY_MILLIS, TimeUnit.MILLISECONDS);
    }
  }
}
