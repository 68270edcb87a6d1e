/** The simplifier: constant folding, and rewrite rules in a file per theory. */
@NullMarked
package org.concordsmt.core.simplify;

import org.jspecify.annotations.NullMarked;
