package org.concordsmt.api;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds what is missing for a goal to follow, on cvc5. An abduct is consistent with the assertions,
 * and implies the goal together with them. Both are checked before it is returned.
 *
 * <p>The search may not end, so set a time limit. When it is stopped, or a check stays undecided,
 * the call throws {@link UnknownResultException}.
 */
public interface Abducer {
  /** Returns this service with a limit for each abduct, in place of the prover's. */
  Abducer withTimeLimit(Duration limit);

  /** Returns this service restricted to the formulas of a Boolean grammar. */
  Abducer withGrammar(Grammar grammar);

  /** Returns an abduct; empty if the assertions refute the goal, or the grammar is exhausted. */
  default Optional<BooleanFormula> getAbduct(BooleanFormula goal) {
    try (Stream<BooleanFormula> all = abducts(goal)) {
      return all.findFirst();
    }
  }

  /**
   * Returns different abducts for the assertions as they are now. The stream is lazy and usually
   * endless. Closing it, or the prover, frees its solver.
   */
  Stream<BooleanFormula> abducts(BooleanFormula goal);
}
