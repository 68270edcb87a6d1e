package org.concordsmt.core.solving.engine;

import org.concordsmt.core.solving.session.SessionPlan;
import org.jspecify.annotations.Nullable;

/**
 * One turn of the loop of a check.
 *
 * @param forced the new session to search in, or null to keep or replace it as the plan sees fit
 * @param strategies how many strategies the backend has asked for so far
 * @param refitted whether the query has had a session that was opened for it alone
 * @param spent the resources that the earlier strategies have used
 * @param doubt what speaks against an earlier answer, if this is a second opinion
 */
record Attempt(
    @Nullable SessionPlan forced,
    int strategies,
    boolean refitted,
    long spent,
    Review.@Nullable Doubt doubt) {
  static final Attempt FIRST = new Attempt(null, 0, false, 0, null);
}
