package org.concordsmt.core.solving.session;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Table;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All sessions that are not in a call, least recently used first. A session takes megabytes however
 * little it holds, and can be rebuilt from its prover's stack, so only a few are kept.
 *
 * <p>They lie on shelves of equal room. Each thread has one for the provers that it opened, so that
 * no model depends on how threads interleave, and each context one for what closed provers left.
 */
public final class SessionCache {
  /** The room that a session takes. */
  enum Size {
    /** That of a prover that keeps coming back, as each frame of a model checker does. */
    IN_DEMAND(1),
    USUAL(4),
    /** One that holds a whole JVM. */
    IN_WORKER(16);

    private final int room;

    Size(int room) {
      this.room = room;
    }
  }

  private static final long ROOM =
      (long) Size.USUAL.room * Math.max(4, Integer.getInteger("concord.maxIdleSessions", 16));

  private static final Table<Object, Object, Idle> SHELVES = HashBasedTable.create();

  private record Idle(SolverThread thread, Size size) {}

  private SessionCache() {}

  /** Takes a session off its shelf, unless it has been evicted. */
  static synchronized @Nullable SolverThread take(Object shelf, Object key) {
    Idle idle = SHELVES.remove(shelf, key);
    return idle == null ? null : idle.thread();
  }

  /** Puts a session on a shelf, and frees the one under the same key and those without room. */
  static synchronized void put(Object shelf, Object key, SolverThread thread, Size size) {
    Optional.ofNullable(take(shelf, key)).ifPresent(SolverThread::end);
    SHELVES.put(shelf, key, new Idle(thread, size));
    Collection<Idle> shelved = SHELVES.row(shelf).values();
    long taken = 0;
    for (Idle idle : shelved) {
      taken += idle.size().room;
    }
    for (Iterator<Idle> oldest = shelved.iterator(); taken > ROOM; oldest.remove()) {
      Idle evicted = oldest.next();
      taken -= evicted.size().room;
      evicted.thread().end();
    }
  }

  /** Frees the sessions on a shelf. */
  public static void clear(Object shelf) {
    List<Idle> shelved;
    synchronized (SessionCache.class) {
      shelved = List.copyOf(SHELVES.row(shelf).values());
      SHELVES.row(shelf).clear();
    }
    shelved.forEach(idle -> idle.thread().close());
  }
}
