package org.concordsmt.api;

import com.google.common.collect.ImmutableMap;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/**
 * Checks the properties of a {@link TransitionSystem} on any solver. It looks for a violation one
 * step at a time (bounded model checking), tries to show that none can follow k good steps
 * (k-induction), and searches for an inductive invariant (IC3). These engines run side by side, so
 * which one proves a property may differ from run to run. The prover's assertions play no part.
 *
 * <p>A call that uses the prover throws {@link SolverStateException} if that is closed or busy.
 */
public interface ModelChecker {
  /**
   * Returns this service with a limit on each call as a whole.
   *
   * @throws InvalidArgumentException if the limit is negative
   */
  ModelChecker withTimeLimit(Duration limit);

  /**
   * Returns this service with a callback, which is told each depth that is finished, on the calling
   * thread.
   */
  ModelChecker withProgress(IntConsumer finishedDepth);

  /**
   * Returns this service with a listener, which hears of each property once, as soon as it is
   * decided or given up, on the calling thread.
   */
  default ModelChecker withListener(Consumer<? super Outcome> listener) {
    throw new UnsupportedFeatureException("this checker takes no listener");
  }

  /**
   * Returns this service with or without the demand that each proof has an {@link
   * Outcome#invariant()}. It rules k-induction out.
   */
  default ModelChecker withInvariants(boolean required) {
    throw new UnsupportedFeatureException("this checker gives no invariants");
  }

  /** The result for one property, with how it was found. */
  interface Outcome {
    /** Returns what {@link #check} returns for the property. */
    Result result();

    /** Returns the property's name. */
    String name();

    /** Returns the engine that decided it, in words, or the empty string. */
    String method();

    /**
     * Returns the invariant of a proof by IC3. Plain checks have confirmed that, under the system's
     * constraint, it holds at the start, is kept by each step, and implies the property.
     */
    Optional<BooleanFormula> invariant();
  }

  /**
   * Checks each property on the runs of up to {@code depth} transitions. Once those are searched,
   * IC3 goes on for at most as long again, or two seconds. A limit or an interrupt leaves the
   * properties that are still open {@code unknown}.
   *
   * @return a result for each property, in order
   * @throws InvalidArgumentException if the depth is negative, or the system has a bound variable
   *     outside its binder or names that clash
   * @throws UnsupportedFeatureException if the solver lacks a theory of the system
   * @throws LimitExceededException if a formula is too deep or too large for the solver
   * @throws CrossCheckException if solvers disagree, or a validated model breaks an assertion
   * @throws SolverUnavailableException if the solver cannot be started
   */
  List<Result> check(TransitionSystem system, int depth);

  /**
   * What is known of one property.
   *
   * @param property its position in the system
   * @param result {@code sat} if a run violates it, {@code unsat} if no run of any length does, and
   *     otherwise {@code unknown}
   * @param depth the transitions of the shortest violation, or the k of the induction, which is 1
   *     for an invariant. After {@code unknown}, the greatest depth that has no violation, or -1
   * @param trace after {@code sat}, the values of the state variables and inputs at each step,
   *     which the evaluator has replayed. Otherwise empty
   */
  record Result(int property, CheckResult result, int depth, List<Map<Formula, Value>> trace) {
    /** Copies the trace. */
    public Result {
      trace = trace.stream().<Map<Formula, Value>>map(ImmutableMap::copyOf).toList();
    }

    /** Tells whether no run of any length violates the property. */
    public boolean isSafe() {
      return result.isUnsat();
    }

    /** Tells whether a run violates the property. */
    public boolean isViolated() {
      return result.isSat();
    }
  }
}
