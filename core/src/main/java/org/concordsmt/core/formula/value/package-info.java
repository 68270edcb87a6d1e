/** Values as formulas, and the value that each sort has by default. */
@NullMarked
package org.concordsmt.core.formula.value;

import org.jspecify.annotations.NullMarked;
