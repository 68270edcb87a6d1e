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
 *
 * <p>A call that uses the prover throws {@link SolverStateException} if that is closed or busy. A
 * method that returns a stream may put off its exceptions until the stream is read.
 */
public interface Interpolator {
  /**
   * Returns an interpolator with this limit on each call as a whole.
   *
   * @throws InvalidArgumentException if the limit is negative
   */
  Interpolator withTimeLimit(Duration limit);

  /**
   * Returns an interpolant of {@code a} and {@code b}.
   *
   * @throws InvalidArgumentException if a formula has a bound variable outside its binder, or a
   *     name that clashes
   * @throws UnsupportedFeatureException if the solver cannot take a formula, or the evaluator
   *     cannot decide a part of one
   * @throws UnknownResultException if the search is stopped, or finds no interpolant that passes
   *     the checks
   * @throws LimitExceededException if a formula is too deep or too large for the solver
   * @throws CrossCheckException if solvers disagree, or a validated model breaks an assertion
   * @throws SolverUnavailableException if the solver cannot be started
   */
  Optional<BooleanFormula> interpolate(BooleanFormula a, BooleanFormula b);

  /**
   * Returns one interpolant for each gap between neighbouring parts. Each follows from the one
   * before it and the part between them.
   *
   * @throws InvalidArgumentException if the list is empty, or a part has a bound variable outside
   *     its binder or a name that clashes
   * @throws UnsupportedFeatureException if the solver cannot take a formula, or the evaluator
   *     cannot decide a part of one
   * @throws UnknownResultException if the search is stopped, or finds no interpolant that passes
   *     the checks
   * @throws LimitExceededException if a formula is too deep or too large for the solver
   * @throws CrossCheckException if solvers disagree, or a validated model breaks an assertion
   * @throws SolverUnavailableException if the solver cannot be started
   */
  Optional<List<BooleanFormula>> sequence(List<? extends BooleanFormula> parts);

  /**
   * Returns an interpolant for each node of a tree but the root. Each follows from the node's
   * formula and its children's interpolants, and the root's formula contradicts those of its
   * children.
   *
   * @param nodes children before their parents, so the root comes last
   * @param parents for each node but the root, the position of its parent
   * @throws InvalidArgumentException if there is no node, the parents are not one later node for
   *     each but the last, or a node has a bound variable outside its binder or a name that clashes
   * @throws UnsupportedFeatureException if the solver cannot take a formula, or the evaluator
   *     cannot decide a part of one
   * @throws UnknownResultException if the search is stopped, or finds no interpolant that passes
   *     the checks
   * @throws LimitExceededException if a formula is too deep or too large for the solver
   * @throws CrossCheckException if solvers disagree, or a validated model breaks an assertion
   * @throws SolverUnavailableException if the solver cannot be started
   */
  Optional<List<BooleanFormula>> tree(List<? extends BooleanFormula> nodes, List<Integer> parents);

  /**
   * Returns one interpolant after another, lazily. A solver that interpolates natively may never
   * run out; the others give one.
   *
   * @throws InvalidArgumentException if a formula has a bound variable outside its binder, or a
   *     name that clashes
   * @throws UnsupportedFeatureException if the solver cannot take a formula, or the evaluator
   *     cannot decide a part of one
   * @throws UnknownResultException if the search is stopped, or finds no interpolant that passes
   *     the checks
   * @throws LimitExceededException if a formula is too deep or too large for the solver
   * @throws CrossCheckException if solvers disagree, or a validated model breaks an assertion
   * @throws SolverUnavailableException if the solver cannot be started
   */
  Stream<BooleanFormula> interpolants(BooleanFormula a, BooleanFormula b);

  /**
   * Returns the interpolants that a grammar can derive, lazily.
   *
   * @throws UnsupportedFeatureException unless the solver interpolates natively and can take the
   *     formulas
   * @throws SortMismatchException if the grammar is not Boolean
   * @throws InvalidArgumentException if two nonterminals have one name and sort, or a formula has a
   *     bound variable outside its binder or a name that clashes
   * @throws UnknownResultException if the search is stopped, or an interpolant fails its checks
   * @throws LimitExceededException if a formula is too deep or too large for the solver
   * @throws CrossCheckException if solvers disagree, or a validated model breaks an assertion
   * @throws SolverUnavailableException if the solver cannot be started
   */
  Stream<BooleanFormula> interpolants(BooleanFormula a, BooleanFormula b, Grammar grammar);
}
