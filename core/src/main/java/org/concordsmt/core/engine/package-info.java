/**
 * Puts queries to backends: solver strings, solver threads and deadlines, sessions and when to
 * reopen them, portfolios, cross-checks and cores.
 */
@NullMarked
package org.concordsmt.core.engine;

import org.jspecify.annotations.NullMarked;
