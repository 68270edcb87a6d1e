package org.concordsmt.api;

import java.time.Duration;
import java.util.stream.Stream;

/**
 * Finds equivalent formulas without quantifiers, in standard operators that any solver with the
 * same theories takes. The prover's assertions play no part.
 *
 * <p>Booleans, linear arithmetic and narrow bit-vectors work on every solver that has them. Where
 * no such formula is found, a call throws {@link UnknownResultException}: no result has a
 * quantifier.
 */
public interface QuantifierEliminator {
  /** Returns an eliminator with this limit on each call as a whole. */
  QuantifierEliminator withTimeLimit(Duration limit);

  /** Eliminates every quantifier, wherever it stands. */
  BooleanFormula eliminate(BooleanFormula formula);

  /**
   * Returns, lazily, formulas whose disjunction is equivalent to an existential formula.
   *
   * @throws InvalidArgumentException if the formula does not start with {@code exists}
   */
  Stream<BooleanFormula> disjuncts(BooleanFormula existential);
}
