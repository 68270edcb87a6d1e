/** The evaluator: what each operator means, written from its definition and with no solver. */
@NullMarked
package org.concordsmt.core.formula.eval;

import org.jspecify.annotations.NullMarked;
