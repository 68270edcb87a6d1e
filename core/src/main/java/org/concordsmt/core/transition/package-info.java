/** Transition systems as formulas for each step, and read from VMT. Nothing here calls a solver. */
@NullMarked
package org.concordsmt.core.transition;

import org.jspecify.annotations.NullMarked;
