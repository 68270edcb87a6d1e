/** Checks under a user's propagator. */
@NullMarked
package org.concordsmt.core.reasoning.propagation;

import org.jspecify.annotations.NullMarked;
