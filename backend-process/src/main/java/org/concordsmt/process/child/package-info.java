/** Starts, watches and ends the processes that solvers run in. */
@NullMarked
package org.concordsmt.process.child;

import org.jspecify.annotations.NullMarked;
