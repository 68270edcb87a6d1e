package org.concordsmt.api;

import com.google.common.collect.ImmutableList;
import java.time.Duration;
import java.util.List;

/**
 * Applies a solver's own {@link Tactic}s to a prover's assertions. Only Z3 has them.
 *
 * <p>A call that uses the prover throws {@link SolverStateException} if that is closed or busy.
 */
public interface Tactics {
  /**
   * Returns this service with a limit for each call, in place of the prover's.
   *
   * @throws InvalidArgumentException if the limit is negative
   */
  Tactics withTimeLimit(Duration limit);

  /**
   * Returns the goals that a tactic makes of the assertions, which stay as they are. If all goals
   * are precise, the assertions are satisfiable exactly if one of the goals is. They need not be
   * equivalent: a tactic may drop symbols, and add new ones. The goals of a tactic with a known
   * defect are checked first; if they can be neither confirmed nor mended, their precision is
   * {@link Precision#UNDER_OVER}.
   *
   * @throws InvalidArgumentException if the solver does not know the tactic or a parameter
   * @throws UnknownResultException if the tactic fails, or the call has to stop
   * @throws UnsupportedFeatureException if the solver has no tactics, or a goal has no standard
   *     form
   * @throws LimitExceededException if the tactic is nested too deeply
   */
  List<Goal> apply(Tactic tactic);

  /**
   * One case that a tactic leaves.
   *
   * @param formulas what must hold together; none if the case is satisfiable as it stands
   * @param depth how many steps led to it
   */
  record Goal(List<BooleanFormula> formulas, Precision precision, int depth) {
    /** Copies the list. */
    public Goal {
      formulas = ImmutableList.copyOf(formulas);
    }
  }

  /** What the verdict of a goal says about the assertions. */
  enum Precision {
    /** Both verdicts carry over. */
    PRECISE,
    /** Models were left out, so only {@code sat} carries over. */
    UNDER,
    /** Models were added, so only {@code unsat} carries over. */
    OVER,
    /** Neither carries over. */
    UNDER_OVER
  }
}
