/**
 * Runs prepared queries on a backend. {@link org.concordsmt.core.solving.session.SessionRunner}
 * hands each call to a thread with a large stack, where a {@code LiveSession} carries out the
 * {@code SessionPlan} for it.
 */
@NullMarked
package org.concordsmt.core.solving.session;

import org.jspecify.annotations.NullMarked;
