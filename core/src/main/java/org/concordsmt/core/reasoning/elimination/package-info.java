/** Quantifier elimination, by the solver or by projection. */
@NullMarked
package org.concordsmt.core.reasoning.elimination;

import org.jspecify.annotations.NullMarked;
