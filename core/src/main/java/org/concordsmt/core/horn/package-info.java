/** Horn clauses in normal form, their unfolding, and derivations. Nothing here calls a solver. */
@NullMarked
package org.concordsmt.core.horn;

import org.jspecify.annotations.NullMarked;
