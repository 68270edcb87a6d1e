package org.concordsmt.core.solving.session;

import java.util.Optional;
import org.concordsmt.api.CheckResult;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.UnknownReason;
import org.jspecify.annotations.Nullable;

/**
 * What came of one search.
 *
 * @param result the solver's answer; after a failure, that it gave up
 * @param successor the strategy under which the backend asks for a new session
 * @param mode that of the session
 * @param wanted the least that the query needs
 * @param byTactic whether it searched by the user's tactic
 * @param ownLogic whether the session ran in a logic of the solver's own
 * @param stoppedBefore whether one of its searches was stopped half-way
 */
public record Outcome(
    CheckResult result,
    @Nullable SolverException failure,
    Optional<String> successor,
    SessionMode mode,
    SessionMode wanted,
    boolean byTactic,
    boolean ownLogic,
    boolean stoppedBefore) {
  /** Tells whether a result is an {@code unknown} that no limit has caused. */
  public static boolean gaveUp(CheckResult result) {
    return result.isUnknown() && result.reason() == UnknownReason.INCOMPLETE;
  }
}
