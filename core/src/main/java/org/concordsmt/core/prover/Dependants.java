package org.concordsmt.core.prover;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.concordsmt.api.SolverStateException;

/**
 * The open provers of a context, or the scratch provers of a prover. It keeps none of them alive.
 */
final class Dependants {
  private final Set<Gate> open = new LinkedHashSet<>();
  private boolean closed;

  synchronized void requireOpen(String owner) {
    if (closed) {
      throw new SolverStateException("this " + owner + " is closed");
    }
  }

  synchronized void add(Gate gate) {
    requireOpen("context or prover");
    open.add(gate);
  }

  synchronized void remove(Gate gate) {
    open.remove(gate);
  }

  void closeAll() {
    List<Gate> closing;
    synchronized (this) {
      closed = true;
      closing = List.copyOf(open);
    }
    closing.forEach(gate -> gate.close(false));
  }
}
