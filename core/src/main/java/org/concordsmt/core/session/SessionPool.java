package org.concordsmt.core.session;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Solvers that closed provers of one context left behind, for the small queries of later ones. A
 * solver goes only to the thread that left it, so that models never depend on how threads
 * interleave.
 */
public final class SessionPool {
  private static final int CAPACITY = 16;

  /** An empty value says that solvers are in demand for the key, but that none is idle. */
  private final Map<Key, Optional<SolverThread>> idle = new LinkedHashMap<>();

  private boolean closed;

  record Key(long thread, String solver, SolverConfig config) {}

  /**
   * Tells whether a prover with small queries has come and gone. Before that, nothing says that a
   * solver will be wanted again, and one that is set up for its own prover alone is faster.
   */
  synchronized boolean isInDemand(Key key) {
    return idle.containsKey(key);
  }

  synchronized Optional<SolverThread> borrow(Key key) {
    return Objects.requireNonNullElse(idle.replace(key, Optional.empty()), Optional.empty());
  }

  /** Notes that a prover with small queries has closed, and takes its solver if it left one. */
  synchronized void offer(Key key, Optional<SolverThread> solver) {
    if (closed || idle.getOrDefault(key, Optional.empty()).isPresent()) {
      solver.ifPresent(SolverThread::end);
      return;
    }
    idle.remove(key);
    idle.put(key, solver);
    if (idle.size() > CAPACITY) {
      Iterator<Optional<SolverThread>> oldest = idle.values().iterator();
      oldest.next().ifPresent(SolverThread::end);
      oldest.remove();
    }
  }

  /** Frees the solvers, and takes no more. */
  public synchronized void close() {
    closed = true;
    idle.values().forEach(solver -> solver.ifPresent(SolverThread::close));
    idle.clear();
  }
}
