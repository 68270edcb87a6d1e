package org.concordsmt.api;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Syntax-guided synthesis, on cvc5. The prover's assertions count as further assumptions.
 *
 * <p>A solution maps each unknown to a lambda, or for a constant to a term, and is ready for {@link
 * FormulaManager#substitute}. It is verified against the constraints before it is returned.
 *
 * <p>The search may not end, so set a time limit. When it is stopped, or the solver gives up, the
 * call throws {@link UnknownResultException}. Streams are lazy and often endless; closing one, or
 * the prover, frees its solver.
 *
 * <p>A call that uses the prover throws {@link SolverStateException} if that is closed or busy. A
 * method that returns a stream may put off its exceptions until the stream is read.
 */
public interface Synthesizer {
  /**
   * Returns this service with a limit for each solution or term, in place of the prover's.
   *
   * @throws InvalidArgumentException if the limit is negative
   */
  Synthesizer withTimeLimit(Duration limit);

  /**
   * Returns a solution, or empty if there is none.
   *
   * @throws UnsupportedFeatureException if the solver has no synthesis, or cannot take the problem
   * @throws InvalidArgumentException if there is no unknown, a bound variable is outside its
   *     binder, or a grammar has a symbol that is not exactly one of its parameters and
   *     nonterminals
   * @throws UnknownResultException if the search is stopped, or the solver gives up
   * @throws SolverException if the solver's solution breaks a constraint
   * @throws LimitExceededException if a formula is too deep or too large for the solver
   * @throws CrossCheckException if solvers disagree, or a validated model breaks an assertion
   * @throws SolverUnavailableException if the solver cannot be started
   */
  default Optional<Map<Formula, Formula>> synthesize(SynthesisProblem problem) {
    try (Stream<Map<Formula, Formula>> all = solutions(problem)) {
      return all.findFirst();
    }
  }

  /**
   * Returns different solutions, until the solver finds no further one.
   *
   * @throws InvalidArgumentException if there is no unknown, a bound variable is outside its
   *     binder, or a grammar has a symbol that is not exactly one of its parameters and
   *     nonterminals
   * @throws UnsupportedFeatureException if the solver has no synthesis. Reading the stream throws
   *     what {@link #synthesize} does
   */
  Stream<Map<Formula, Formula>> solutions(SynthesisProblem problem);

  /**
   * Returns terms that the solver finds in a grammar, as {@code find-synth} does.
   *
   * @param variables the variables that the grammar uses besides its nonterminals
   * @throws UnsupportedFeatureException if the solver has no synthesis, or cannot take the grammar
   * @throws InvalidArgumentException if the grammar has a symbol that is not exactly one of the
   *     variables and nonterminals, or {@code variables} holds a term without a name
   * @throws UnknownResultException if the search for an element is stopped
   */
  Stream<Formula> find(Target target, Grammar grammar, List<? extends Formula> variables);

  /**
   * Returns equations between terms like those of the assertions that the solver cannot rewrite.
   *
   * @throws UnsupportedFeatureException if the solver has no synthesis
   * @throws UnknownResultException if the search for an element is stopped
   */
  Stream<Formula> findRewritesOfAssertions();

  /** What {@link #find} looks for. */
  enum Target {
    /** Each term, smallest first, but for those that rewrite to an earlier one. */
    ENUM,
    /** Equations between terms that the solver's rewriter does not know to be equal. */
    REWRITE,
    /** Equations that the solver's rewriter applies although they are false. */
    REWRITE_UNSOUND,
    /** Formulas that make unusual queries. */
    QUERY
  }
}
