package org.concordsmt.core.solving.reuse;

/**
 * What reuse has saved a prover, less what its attempts have cost. The unit is the evaluation of
 * one node, and no clock is read, so the same calls always lead to the same attempts.
 */
final class ReuseAccount {
  /** What a prover may lose before it has won anything, and the most that it may put by. */
  private static final long CREDIT = 20_000;

  private static final long MOST = 400_000;

  /** A modest guess at what a check costs in a solver. */
  private static final long SOLVER_CALL = 4_000;

  private static final long SOLVER_PER_NODE = 20;

  /** One part in so many of each check goes to further attempts, since the queries may change. */
  private static final long ALLOWANCE_SHARE = 4_000;

  private long balance = CREDIT;

  /** Notes a check of so many nodes, and tells whether there is enough for an attempt at it. */
  boolean affords(int nodes, long attempt) {
    earn(solverCost(nodes) / ALLOWANCE_SHARE);
    return balance >= attempt;
  }

  void spend(long units) {
    balance -= units;
  }

  /** Notes that no solver was asked about a query of so many nodes. */
  void saveCheck(int nodes) {
    earn(solverCost(nodes));
  }

  private static long solverCost(int nodes) {
    return SOLVER_CALL + SOLVER_PER_NODE * nodes;
  }

  private void earn(long units) {
    balance = Math.min(MOST, balance + units);
  }
}
