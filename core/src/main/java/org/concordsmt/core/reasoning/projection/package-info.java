/**
 * Model-based projection: from a model of a formula, a conjunction over fewer symbols that the
 * model satisfies and that implies the formula for some values of the other symbols.
 */
@NullMarked
package org.concordsmt.core.reasoning.projection;

import org.jspecify.annotations.NullMarked;
