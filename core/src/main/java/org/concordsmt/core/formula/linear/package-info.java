/** Linear sums of integers and reals, read from terms and written back in one form. */
@NullMarked
package org.concordsmt.core.formula.linear;

import org.jspecify.annotations.NullMarked;
