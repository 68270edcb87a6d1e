package org.concordsmt.api;

/** What a solver can be asked through Concord. Asking loads no native code. */
public interface Capabilities {
  /** Returns how formulas with this operator reach the solver. */
  Support support(Op op);

  /** Returns how sorts of this kind reach the solver. */
  Support support(SortKind kind);

  /** Returns the support of a theory's main operators; single operators may differ. */
  Support support(Theory theory);

  /** Returns how the solver comes by a service. */
  Support support(Service service);

  /** Returns how the solver comes by a feature. */
  Support support(Feature feature);

  /** Tells whether the solver may answer {@code unknown} even on small formulas of a theory. */
  boolean isIncomplete(Theory theory);

  /**
   * Tells whether a prover of this solver would take the formula rather than refuse it.
   *
   * @throws SortMismatchException if the formula uses heaps of different sorts
   * @throws LimitExceededException if rewriting it for the solver makes it too large
   */
  boolean accepts(Formula formula);
}
