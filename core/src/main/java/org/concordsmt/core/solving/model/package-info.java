/** Models that are copied out of a solver, and their validation. */
@NullMarked
package org.concordsmt.core.solving.model;

import org.jspecify.annotations.NullMarked;
