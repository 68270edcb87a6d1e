package org.concordsmt.core.solving.engine;

import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import org.concordsmt.api.SolverException;
import org.concordsmt.api.Theory;
import org.concordsmt.api.UnsupportedFeatureException;
import org.concordsmt.core.solving.check.Reopening;
import org.concordsmt.core.solving.session.Outcome;
import org.concordsmt.core.solving.session.SessionMode;
import org.concordsmt.core.solving.session.SessionPlan;
import org.jspecify.annotations.Nullable;

/** What follows a search. Deciding that calls no solver and changes nothing. */
sealed interface Decision {
  /** How often a backend may ask for another session within one check. */
  int MAX_STRATEGIES = 8;

  /** The outcome stands, be it an answer or a failure. */
  record Done() implements Decision {}

  /** The solver's verdict is not believed, and nothing is left to try. */
  record Withhold(String why) implements Decision {}

  /** The query is searched again. */
  record Again(Reopening reason, Attempt attempt) implements Decision {}

  /**
   * Decides after an attempt.
   *
   * @param doubt what speaks against its verdict
   * @param incomplete the theories in which the solver may give up
   */
  static Decision after(
      Attempt attempt, Outcome outcome, Optional<Review.Doubt> doubt, Set<Theory> incomplete) {
    boolean gaveUp = Outcome.gaveUp(outcome.result());
    if (gaveUp && outcome.successor().isPresent() && attempt.strategies() < MAX_STRATEGIES) {
      SessionMode next = outcome.mode().withStrategy(outcome.successor().get());
      return new Again(
          Reopening.STRATEGY,
          new Attempt(
              new SessionPlan(Reopening.STRATEGY, next),
              attempt.strategies() + 1,
              attempt.refitted(),
              outcome.result().resourcesUsed().orElse(0),
              attempt.doubt()));
    }
    Reopening misfit = gaveUp && !attempt.refitted() ? misfit(outcome, incomplete) : null;
    if (misfit != null) {
      return new Again(
          misfit,
          new Attempt(new SessionPlan(misfit, outcome.wanted()), 0, true, 0, attempt.doubt()));
    }
    if (attempt.doubt() != null) {
      return (gaveUp && outcome.failure() == null) || doubt.isPresent()
          ? new Withhold(attempt.doubt().reason())
          : new Done();
    }
    if (doubt.isEmpty()) {
      return new Done();
    }
    if (outcome.byTactic()) {
      return new Again(Reopening.NO_TACTIC, Attempt.FIRST);
    }
    return doubt.get().retryWith().isEmpty()
        ? new Withhold(doubt.get().reason())
        : new Again(Reopening.SECOND_OPINION, new Attempt(null, 0, false, 0, doubt.get()));
  }

  /** What a popped formula used may have shaped the session, but must not decide the answer. */
  private static @Nullable Reopening misfit(Outcome outcome, Set<Theory> incomplete) {
    SessionMode wanted = outcome.wanted();
    SolverException failure = outcome.failure();
    if (failure == null && !Collections.disjoint(wanted.usage().theories(), incomplete)) {
      return null;
    }
    if (outcome.ownLogic()) {
      return Reopening.STANDARD_LOGIC;
    }
    boolean exact =
        outcome.mode().usage().equals(wanted.usage())
            && outcome.mode().workarounds().equals(wanted.workarounds());
    return !exact && (failure == null || failure instanceof UnsupportedFeatureException)
        ? Reopening.EXACT_FIT
        : null;
  }
}
