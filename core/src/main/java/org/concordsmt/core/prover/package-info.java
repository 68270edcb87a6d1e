/** Contexts and provers: the assertion stack, and who may call when. */
@NullMarked
package org.concordsmt.core.prover;

import org.jspecify.annotations.NullMarked;
