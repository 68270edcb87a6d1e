/** Bounded model checking and k-induction. */
@NullMarked
package org.concordsmt.core.reasoning.modelchecking;

import org.jspecify.annotations.NullMarked;
