package org.concordsmt.api;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Computes Craig interpolants. An interpolant of A and B follows from A, contradicts B, and has
 * only symbols that occur in both; each is checked for all three before it is returned.
 *
 * <p>The prover's assertions play no part. A result is empty if the formulas are satisfiable
 * together. A search that ends without an answer throws {@link UnknownResultException}.
 */
public interface Interpolator {
  /** Returns an interpolator with this limit on each call as a whole. */
  Interpolator withTimeLimit(Duration limit);

  /** Returns an interpolant of {@code a} and {@code b}. */
  Optional<BooleanFormula> interpolate(BooleanFormula a, BooleanFormula b);

  /**
   * Returns one interpolant for each gap between neighbouring parts. Each follows from the one
   * before it and the part between them.
   */
  Optional<List<BooleanFormula>> sequence(List<? extends BooleanFormula> parts);

  /**
   * Returns an interpolant for each node of a tree but the root. Each follows from the node's
   * formula and its children's interpolants, and the root's formula contradicts those of its
   * children.
   *
   * @param nodes children before their parents, so the root comes last
   * @param parents for each node but the root, the position of its parent
   */
  Optional<List<BooleanFormula>> tree(List<? extends BooleanFormula> nodes, List<Integer> parents);

  /**
   * Returns one interpolant after another, lazily. A solver that interpolates natively may never
   * run out; the others give one.
   */
  Stream<BooleanFormula> interpolants(BooleanFormula a, BooleanFormula b);

  /**
   * Returns the interpolants that a grammar can derive, lazily.
   *
   * @throws UnsupportedFeatureException unless the solver interpolates natively
   */
  Stream<BooleanFormula> interpolants(BooleanFormula a, BooleanFormula b, Grammar grammar);
}
