package org.concordsmt.api;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * Checks the prover's assertions together with a {@link UserPropagator}. The prover's stack and its
 * last check stay as they are.
 *
 * <p>A solver that has propagators calls yours while it searches. On any other, Concord asks for a
 * model, tells its values, adds what the propagator objects, and asks again. Either way the verdict
 * is that of an ordinary check of the assertions and of all that the propagator has said.
 *
 * <p>A call that uses the prover throws {@link SolverStateException} if that is closed or busy.
 */
public interface Propagation {
  /** The outcome of one check. More methods may be added, so do not implement this. */
  interface Result {
    /** Returns the verdict. A limit or an interrupt gives {@code unknown}. */
    CheckResult result();

    /** Returns a model that the propagator has accepted, or empty unless the verdict is sat. */
    Optional<Model> model();

    /**
     * Returns the propagator's conflicts and consequences as formulas, oldest first. After {@code
     * unsat}, they contradict the assertions and assumptions, so assert them to get a core.
     */
    List<BooleanFormula> lemmas();
  }

  /**
   * Returns this service with a limit on each check as a whole. A call of the propagator that is
   * running at the limit is waited for.
   *
   * @throws InvalidArgumentException if the limit is negative
   */
  Propagation withTimeLimit(Duration limit);

  /** Returns this service with more formulas to watch. They need not occur in any assertion. */
  Propagation watching(Collection<? extends BooleanFormula> terms);

  /** Returns this service with more bit-vectors to watch. They need not occur in any assertion. */
  Propagation watchingBitvectors(Collection<? extends BitvectorFormula> terms);

  /**
   * Checks without assumptions; see {@link #check(UserPropagator, Collection)}.
   *
   * @throws UnsupportedFeatureException if the solver cannot take a watched term or a consequence
   * @throws InvalidArgumentException if one of those has a bound variable outside its binder, or a
   *     name that clashes
   * @throws LimitExceededException if a formula is too deep or too large for the solver
   * @throws CrossCheckException if solvers disagree, or a validated model breaks an assertion
   * @throws SolverUnavailableException if the solver cannot be started
   */
  default Result check(UserPropagator propagator) {
    return check(propagator, List.of());
  }

  /**
   * Checks the assertions, some assumptions and a propagator together. An unchecked exception of
   * the propagator ends the check and is thrown here, and the prover stays usable.
   *
   * @throws UnsupportedFeatureException if the solver cannot take a watched term, an assumption or
   *     a consequence
   * @throws InvalidArgumentException if one of those has a bound variable outside its binder, or a
   *     name that clashes
   * @throws LimitExceededException if a formula is too deep or too large for the solver
   * @throws CrossCheckException if solvers disagree, or a validated model breaks an assertion
   * @throws SolverUnavailableException if the solver cannot be started
   */
  Result check(UserPropagator propagator, Collection<? extends BooleanFormula> assumptions);
}
