/** Models that are copied out of a solver, and their validation. */
@NullMarked
package org.concordsmt.core.model;

import org.jspecify.annotations.NullMarked;
