/** Transition systems read from VMT, and written as scripts. */
@NullMarked
package org.concordsmt.core.text.transition;

import org.jspecify.annotations.NullMarked;
