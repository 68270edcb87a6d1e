package org.concordsmt.benchmarks.work;

/**
 * A workload on one solver, which is one row of a table.
 *
 * @param layered whether a DAG takes its operands from the layer below, and not from anywhere
 */
public record BenchmarkCase(Workload workload, String solver, boolean layered) {
  /** Returns the name in reports. */
  public String title() {
    return workload.title() + (workload.solves() ? ", " + solver : layered ? ", in layers" : "");
  }
}
