package org.concordsmt.core.proof.search;

import java.util.function.BiConsumer;
import org.concordsmt.api.Verdict;
import org.concordsmt.core.proof.kernel.Clauses;

/** A SAT solver on the kernel's clauses, to which it hands all that it learns. */
final class CheckedSolver implements SatSolver.Log {
  final SatSolver solver;
  private final Clauses kernel;
  private final Runnable checkpoint;
  private final BiConsumer<int[], int[]> listener;
  private int loaded;

  /** The listener gets each clause and its hints, once the kernel has taken them. */
  CheckedSolver(Clauses kernel, Runnable checkpoint, BiConsumer<int[], int[]> listener) {
    this.kernel = kernel;
    this.checkpoint = checkpoint;
    this.listener = listener;
    this.solver = new SatSolver(checkpoint, this);
  }

  /** Searches on, with the kernel's new clauses too. */
  Verdict solve(long limit) {
    solver.reserve(kernel.variables());
    while (loaded < kernel.count()) {
      checkpoint.run();
      int[] clause = kernel.given(++loaded);
      if (clause != null) {
        solver.add(clause, loaded);
      }
    }
    return solver.solve(limit);
  }

  @Override
  public int derive(int[] clause, int[] hints) {
    int number = kernel.derive(clause, hints);
    listener.accept(clause, hints);
    return number;
  }

  @Override
  public void forget(int number) {
    kernel.forget(number);
  }
}
