/** Runs scripts on a prover, and answers as an SMT-LIB solver does. */
@NullMarked
package org.concordsmt.core.interpreter;

import org.jspecify.annotations.NullMarked;
