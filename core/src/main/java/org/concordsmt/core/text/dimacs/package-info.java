/** Clauses in the DIMACS format. */
@NullMarked
package org.concordsmt.core.text.dimacs;

import org.jspecify.annotations.NullMarked;
