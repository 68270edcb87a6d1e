package org.concordsmt.core.engine;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Solvers that closed provers of one context left behind, for the light queries of later ones. A
 * solver goes only to the thread that left it, so that models never depend on how threads
 * interleave.
 */
public final class SessionPool {
  private static final int CAPACITY = 16;

  private final Map<Key, SolverThread> idle = new LinkedHashMap<>();
  private boolean closed;

  record Key(long thread, String solver, Tuning tuning) {}

  synchronized @Nullable SolverThread borrow(Key key) {
    return idle.remove(key);
  }

  synchronized void offer(Key key, SolverThread solver) {
    if (closed || idle.putIfAbsent(key, solver) != null) {
      solver.end();
    } else if (idle.size() > CAPACITY) {
      Iterator<SolverThread> oldest = idle.values().iterator();
      oldest.next().end();
      oldest.remove();
    }
  }

  /** Frees the solvers, and takes no more. */
  public synchronized void close() {
    closed = true;
    idle.values().forEach(SolverThread::close);
    idle.clear();
  }
}
