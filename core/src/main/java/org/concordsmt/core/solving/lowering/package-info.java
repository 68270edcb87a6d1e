/** Rewrites what a solver lacks into what it has, maps its models back, and refuses the rest. */
@NullMarked
package org.concordsmt.core.solving.lowering;

import org.jspecify.annotations.NullMarked;
