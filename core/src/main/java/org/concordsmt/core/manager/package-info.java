/** The formula managers: the typed surface over {@code core.term}. */
@NullMarked
package org.concordsmt.core.manager;

import org.jspecify.annotations.NullMarked;
