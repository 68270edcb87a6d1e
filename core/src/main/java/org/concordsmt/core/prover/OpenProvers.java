package org.concordsmt.core.prover;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.concordsmt.api.SolverStateException;

/**
 * The open provers of a context, or the scratch provers of a prover. It keeps none of them alive.
 */
final class OpenProvers {
  private final Set<CallGuard> open = new LinkedHashSet<>();
  private boolean closed;

  synchronized void requireOpen(String owner) {
    if (closed) {
      throw new SolverStateException("this " + owner + " is closed");
    }
  }

  synchronized void add(CallGuard guard) {
    requireOpen("context or prover");
    open.add(guard);
  }

  synchronized void remove(CallGuard guard) {
    open.remove(guard);
  }

  void closeAll() {
    List<CallGuard> closing;
    synchronized (this) {
      closed = true;
      closing = List.copyOf(open);
    }
    closing.forEach(guard -> guard.close(false));
  }
}
