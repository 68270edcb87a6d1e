/** Passes that need no solver: normal forms, fresh names and independent groups. */
@NullMarked
package org.concordsmt.core.formula.rewrite;

import org.jspecify.annotations.NullMarked;
