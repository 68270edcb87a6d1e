/** The formula nodes, their construction, and the walks that every other pass is made of. */
@NullMarked
package org.concordsmt.core.formula.term;

import org.jspecify.annotations.NullMarked;
