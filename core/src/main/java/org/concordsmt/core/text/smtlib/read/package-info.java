/** Reads SMT-LIB 2.6, its common dialects and SyGuS into commands and formulas. */
@NullMarked
package org.concordsmt.core.text.smtlib.read;

import org.jspecify.annotations.NullMarked;
