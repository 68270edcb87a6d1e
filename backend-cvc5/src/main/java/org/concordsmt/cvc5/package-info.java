/** The backend for cvc5, which the solver string "cvc5" selects. */
@NullMarked
package org.concordsmt.cvc5;

import org.jspecify.annotations.NullMarked;
