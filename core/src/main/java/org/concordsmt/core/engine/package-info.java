/**
 * The path of a check through one solver: preparation, the session, and the review of its answer.
 * {@link org.concordsmt.core.engine.SingleEngine#check} reads from top to bottom.
 */
@NullMarked
package org.concordsmt.core.engine;

import org.jspecify.annotations.NullMarked;
