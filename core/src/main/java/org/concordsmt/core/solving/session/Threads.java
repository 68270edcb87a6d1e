package org.concordsmt.core.solving.session;

import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/** The daemon threads that all provers share. Idle ones end after a few seconds. */
public final class Threads {
  private static final String SOLVER = "concord-solver";

  /** Solvers recurse over terms. The launcher lowers this where address space is limited. */
  public static final long SOLVER_STACK_BYTES = Long.getLong("concord.stackMegabytes", 1024) << 20;

  /** Runs work that mostly waits for a solver. */
  public static final Executor HELPERS = pool("concord-helper", 0);

  /** Runs native code. A stack is only reserved; the memory comes as it is touched. */
  static final Executor SOLVERS = pool(SOLVER, SOLVER_STACK_BYTES);

  /** How many solvers are in a call, also those that nobody waits for any more. */
  static final AtomicInteger WORKING = new AtomicInteger();

  private Threads() {}

  /** Returns how many solvers of this JVM, or of its workers, are taking a core. */
  public static int workingSolvers() {
    return WORKING.get();
  }

  /** Tells whether the caller is a user's callback, for which some solver waits. */
  static boolean isInsideASolver() {
    return Thread.currentThread().getName().startsWith(SOLVER);
  }

  private static Executor pool(String name, long stackBytes) {
    AtomicLong numbers = new AtomicLong();
    return new ThreadPoolExecutor(
        0,
        Integer.MAX_VALUE,
        5,
        TimeUnit.SECONDS,
        new SynchronousQueue<>(),
        work -> {
          Thread thread =
              new Thread(null, work, name + "-" + numbers.incrementAndGet(), stackBytes, false);
          thread.setDaemon(true);
          return thread;
        });
  }
}
