/** Worked examples. Each {@code main} takes a solver string, such as "z3", as its one argument. */
@NullMarked
package org.concordsmt.examples;

import org.jspecify.annotations.NullMarked;
