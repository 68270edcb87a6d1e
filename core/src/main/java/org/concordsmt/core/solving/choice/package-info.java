/** Decides which solvers are asked: {@code auto}, portfolios and cross-checks. */
@NullMarked
package org.concordsmt.core.solving.choice;

import org.jspecify.annotations.NullMarked;
