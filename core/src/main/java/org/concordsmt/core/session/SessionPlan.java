package org.concordsmt.core.session;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a session is brought into line with a query. Making a plan calls no solver and changes
 * nothing.
 *
 * @param reopenAs the mode of a new session, or null if the present one stays
 * @param kept how many of its assertions stay; the rest of the query is added to them
 */
record SessionPlan(@Nullable SessionMode reopenAs, int kept) {
  /** How much of no more use a session may hold, beyond a multiple of what is asserted. */
  private static final long CLUTTER = 200_000;

  private static final long CLUTTER_IF_SMALL = 1_000;

  /** A check with less time would spend it on the reopening. */
  private static final Duration SHORT_LIMIT = Duration.ofSeconds(1);

  /** How much more clutter is borne, rather than lose such a check. */
  private static final int PATIENCE_WITH_SHORT_LIMITS = 50;

  /**
   * What is known of an open session.
   *
   * @param keepable how many assertions pops can leave on the way to the query, or -1 if no pop
   *     leads there
   * @param nameClash whether the query gives another meaning to a name that the session has seen
   * @param work the nodes, assertions and checks that it has had since its first query
   * @param small whether all its queries were small
   */
  record State(SessionMode mode, int keepable, boolean nameClash, long work, boolean small) {}

  /** Plans a query of so many nodes, which needs a session in the wanted mode. */
  static SessionPlan of(
      @Nullable State open, SessionMode wanted, int nodes, Optional<Duration> limit) {
    if (open == null) {
      return new SessionPlan(wanted, 0);
    }
    SessionMode mode = open.mode();
    if (mode.incremental()
        && open.keepable() >= 0
        && !open.nameClash()
        && mode.serves(wanted)
        && !isCluttered(open, nodes, limit)) {
      return new SessionPlan(null, open.keepable());
    }
    // Keeping the old theories spares a new session each time that the queries alternate.
    SessionMode next =
        wanted.incremental() && mode.incremental()
            ? wanted.withUsage(wanted.usage().union(mode.usage()))
            : wanted;
    return new SessionPlan(
        next.withStack(
            wanted.incremental(),
            wanted.retractable() || mode.retractable() || open.keepable() < 0),
        0);
  }

  private static boolean isCluttered(State open, int nodes, Optional<Duration> limit) {
    long borne = 4L * nodes + (open.small() ? CLUTTER_IF_SMALL : CLUTTER);
    boolean hurried = limit.isPresent() && limit.get().compareTo(SHORT_LIMIT) < 0;
    return open.work() > (hurried ? PATIENCE_WITH_SHORT_LIMITS * borne : borne);
  }
}
