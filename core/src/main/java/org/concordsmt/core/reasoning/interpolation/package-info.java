/** Interpolants, from the solver or by projection. */
@NullMarked
package org.concordsmt.core.reasoning.interpolation;

import org.jspecify.annotations.NullMarked;
