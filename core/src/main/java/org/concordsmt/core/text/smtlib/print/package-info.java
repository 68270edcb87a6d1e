/** Prints formulas and commands as SMT-LIB, and formulas in infix and as graphs. */
@NullMarked
package org.concordsmt.core.text.smtlib.print;

import org.jspecify.annotations.NullMarked;
