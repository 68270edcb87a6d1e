/** The search for optima. */
@NullMarked
package org.concordsmt.core.reasoning.optimization;

import org.jspecify.annotations.NullMarked;
