/** The simplifier: constant folding, and rewrite rules in a file per theory. */
@NullMarked
package org.concordsmt.core.formula.simplify;

import org.jspecify.annotations.NullMarked;
