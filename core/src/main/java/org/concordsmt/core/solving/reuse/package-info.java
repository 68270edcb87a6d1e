/**
 * Calls the solver less: earlier models answer later checks. Every cache belongs to one prover, is
 * bounded, and depends on the order of calls alone.
 */
@NullMarked
package org.concordsmt.core.solving.reuse;

import org.jspecify.annotations.NullMarked;
