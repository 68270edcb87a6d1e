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
 */
public interface Synthesizer {
  /** Returns this service with a limit for each solution or term, in place of the prover's. */
  Synthesizer withTimeLimit(Duration limit);

  /** Returns a solution, or empty if there is none. */
  default Optional<Map<Formula, Formula>> synthesize(SynthesisProblem problem) {
    try (Stream<Map<Formula, Formula>> all = solutions(problem)) {
      return all.findFirst();
    }
  }

  /** Returns different solutions, until the solver finds no further one. */
  Stream<Map<Formula, Formula>> solutions(SynthesisProblem problem);

  /**
   * Returns terms that the solver finds in a grammar, as {@code find-synth} does.
   *
   * @param variables the variables that the grammar uses besides its nonterminals
   */
  Stream<Formula> find(Target target, Grammar grammar, List<? extends Formula> variables);

  /**
   * Returns equations between terms like those of the assertions that the solver cannot rewrite.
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
