/** The words of SMT-LIB: tokens, names and string literals. */
@NullMarked
package org.concordsmt.core.text.smtlib.syntax;

import org.jspecify.annotations.NullMarked;
