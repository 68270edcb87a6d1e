/** The words of SMT-LIB: tokens, names and string literals. */
@NullMarked
package org.concordsmt.core.smtlib.syntax;

import org.jspecify.annotations.NullMarked;
