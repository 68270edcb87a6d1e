/** Horn clauses: their normal form, their unfolding, and checked answers. */
@NullMarked
package org.concordsmt.core.reasoning.horn;

import org.jspecify.annotations.NullMarked;
