/**
 * The path of a check through one solver: preparation, the session, and the review of its answer.
 * {@link org.concordsmt.core.solving.engine.SingleEngine#check} reads from top to bottom.
 */
@NullMarked
package org.concordsmt.core.solving.engine;

import org.jspecify.annotations.NullMarked;
