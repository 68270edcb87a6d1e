/** What formulas use: their theories, their features, and the SMT-LIB logic that covers them. */
@NullMarked
package org.concordsmt.core.formula.logic;

import org.jspecify.annotations.NullMarked;
