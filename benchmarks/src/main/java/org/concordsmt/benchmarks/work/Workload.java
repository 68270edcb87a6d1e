package org.concordsmt.benchmarks.work;

import java.util.Locale;

/** What is measured. */
public enum Workload {
  /** Builds a random DAG whose nodes are all reachable from its root. */
  BUILD(300_000),
  /** Collects the variables of such a DAG. */
  VARIABLES(300_000),
  /** The same, in a DAG over a thousand variables instead of eight. */
  MANY_VARIABLES(300_000),
  /** Replaces one variable in a DAG over eight. */
  SUBSTITUTE(300_000),
  /** Prints such a DAG as a script. */
  PRINT(30_000),
  /** Reads that script in a new context. */
  PARSE(30_000),
  /** Evaluates small terms in one model. */
  EVALUATE(20_000),
  /** Explores both branches of random conditions, depth first. */
  PATHS(1_000),
  /** Opens a prover for each small query. */
  FRESH(300),
  /** Unrolls a transition system, and asks at each depth whether it can reach a state. */
  BMC(48),
  /** Checks one large formula under changing assumptions, where nothing can be reused. */
  ASSUMPTIONS(1_000),
  /** Proves a property of three counters with {@link Ic3}; the size is the range of one. */
  IC3(6),
  /** Colours a graph by {@link Refinement}; the size is the number of vertices. */
  REFINEMENT(2_000);

  private final int size;

  Workload(int size) {
    this.size = size;
  }

  /** Returns the usual number of nodes, terms, checks or steps. */
  public int size() {
    return size;
  }

  /** Tells whether a solver searches in this workload. */
  public boolean solves() {
    return compareTo(EVALUATE) >= 0;
  }

  /**
   * Tells whether this is a tool's loop, whose number of checks depends on the library's models.
   */
  public boolean isLoop() {
    return this == IC3 || this == REFINEMENT;
  }

  /** Returns the name in reports. */
  public String title() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
