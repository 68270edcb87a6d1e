package org.concordsmt.api;

import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * What has come of certifying one {@code unsat}. It holds nothing of a solver, and outlives its
 * prover.
 */
public interface Certificate {
  /** Tells whether Concord's kernel has confirmed that the formulas have no model. */
  boolean isCertified();

  /**
   * Returns in words how that was done, or else the step, theory or limit that stood in the way.
   */
  String description();

  /**
   * Returns the assertions and assumptions that were refuted, which may be fewer than all; none if
   * they were not.
   */
  List<BooleanFormula> formulas();

  /** Returns a validated model of all the formulas, if one was found. The solver was then wrong. */
  Optional<Model> counterexample();

  /** Tells whether the formulas were refuted as clauses, so that {@link #writeClauses} works. */
  boolean hasClauses();

  /**
   * Writes the clauses as DIMACS and their refutation as LRAT, for an outside checker. They are not
   * kept in memory, so this takes about twice as long as certifying did. An interrupt of the thread
   * ends it.
   *
   * @throws SolverStateException unless {@link #hasClauses()}
   * @throws UnknownResultException if it is interrupted
   * @throws IOException if writing fails
   */
  void writeClauses(Appendable dimacs, Appendable lrat) throws IOException;
}
