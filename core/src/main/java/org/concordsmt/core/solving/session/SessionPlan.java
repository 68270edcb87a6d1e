package org.concordsmt.core.solving.session;

import org.concordsmt.core.solving.check.Reopening;
import org.jspecify.annotations.Nullable;

/**
 * How a session is brought into line with a query. Making a plan calls no solver and changes
 * nothing.
 *
 * @param reason why the present session goes, or null if it stays
 * @param mode that of the session afterwards
 */
public record SessionPlan(@Nullable Reopening reason, SessionMode mode) {
  /** How much of no more use a session may hold, beyond a multiple of what is asserted. */
  private static final long CLUTTER = 200_000;

  /** Easy checks slow down much sooner. */
  private static final long CLUTTER_IF_SMALL = 1_000;

  /**
   * What is known of an open session.
   *
   * @param reachable whether pops lead from its assertions to those of the query
   * @param nameClash whether the query gives another meaning to a name that the session has seen
   * @param clutter the nodes, assertions and checks that it has had since its first query
   * @param small whether all its queries were small
   */
  record State(
      SessionMode mode, boolean reachable, boolean nameClash, long clutter, boolean small) {}

  /** Plans a query of so many nodes, which needs a session in the wanted mode. */
  static SessionPlan of(State open, SessionMode wanted, int nodes) {
    SessionMode mode = open.mode();
    Reopening reason = reasonToReopen(open, wanted, nodes);
    if (reason == null) {
      return new SessionPlan(null, mode);
    }
    // Keeping the old theories spares a new session each time that the queries alternate.
    SessionMode next =
        wanted.incremental() && mode.incremental()
            ? wanted.withUsage(wanted.usage().union(mode.usage()))
            : wanted;
    return new SessionPlan(
        reason,
        next.withStack(
            wanted.incremental(), wanted.retractable() || mode.retractable() || !open.reachable()));
  }

  private static @Nullable Reopening reasonToReopen(State open, SessionMode wanted, int nodes) {
    if (!open.mode().incremental()) {
      return Reopening.SERIES;
    } else if (!open.reachable()) {
      return Reopening.STACK;
    } else if (open.nameClash()) {
      return Reopening.NAME_CLASH;
    } else if (!open.mode().serves(wanted)) {
      return Reopening.MODE;
    }
    long borne = 4L * nodes + (open.small() ? CLUTTER_IF_SMALL : CLUTTER);
    return open.clutter() > borne ? Reopening.CLUTTER : null;
  }
}
