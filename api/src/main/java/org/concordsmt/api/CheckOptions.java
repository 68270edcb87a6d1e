package org.concordsmt.api;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * The settings of one check, which replace those of the prover. Options are immutable: each {@code
 * with} method returns a copy.
 */
public final class CheckOptions {
  /** The resource limit that stops nothing, and only has the resources counted. */
  public static final long COUNT_ONLY = Long.MAX_VALUE;

  private static final CheckOptions DEFAULTS =
      new CheckOptions(Optional.empty(), OptionalLong.empty(), Optional.empty());

  private final Optional<Duration> timeLimit;
  private final OptionalLong resourceLimit;
  private final Optional<Tactic> tactic;

  private CheckOptions(
      Optional<Duration> timeLimit, OptionalLong resourceLimit, Optional<Tactic> tactic) {
    this.timeLimit = timeLimit;
    this.resourceLimit = resourceLimit;
    this.tactic = tactic;
  }

  /** Returns the options that change nothing. */
  public static CheckOptions defaults() {
    return DEFAULTS;
  }

  /**
   * Sets the time limit. A limit of zero has already passed.
   *
   * @throws InvalidArgumentException if the limit is negative
   */
  public CheckOptions withTimeLimit(Duration limit) {
    if (limit.isNegative()) {
      throw new InvalidArgumentException("a time limit cannot be negative: " + limit);
    }
    return new CheckOptions(Optional.of(limit), resourceLimit, tactic);
  }

  /**
   * Bounds the search in the solver's own steps. Unlike a time limit, it ends the same calls at the
   * same point on every machine. The check then answers {@link UnknownReason#RESOURCE_LIMIT}, and
   * any result tells its {@link CheckResult#resourcesUsed()}. Each solver has its own unit, and one
   * without {@link Feature#RESOURCE_LIMITS} refuses every limit but {@link #COUNT_ONLY}.
   *
   * @throws InvalidArgumentException unless the limit is positive
   */
  public CheckOptions withResourceLimit(long limit) {
    return new CheckOptions(timeLimit, resourceLimitOf(limit), tactic);
  }

  static OptionalLong resourceLimitOf(long limit) {
    if (limit <= 0) {
      throw new InvalidArgumentException("a resource limit must be positive, but is " + limit);
    }
    return OptionalLong.of(limit);
  }

  /**
   * Has the solver search by a tactic, and answer {@code unknown} if that decides nothing. A solver
   * without {@link Service#TACTICS} refuses the check.
   */
  public CheckOptions withTactic(Tactic chosen) {
    return new CheckOptions(timeLimit, resourceLimit, Optional.of(chosen));
  }

  /** Returns the time limit. */
  public Optional<Duration> timeLimit() {
    return timeLimit;
  }

  /** Returns the resource limit. */
  public OptionalLong resourceLimit() {
    return resourceLimit;
  }

  /** Returns the tactic. */
  public Optional<Tactic> tactic() {
    return tactic;
  }

  /** Tells whether there is a resource limit or a tactic. Only a solver can answer such a check. */
  public boolean steersTheSearch() {
    return resourceLimit.isPresent() || tactic.isPresent();
  }
}
