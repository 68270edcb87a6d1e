/** Runs a case, and has oracles look for a fault in the replies. */
@NullMarked
package org.concordsmt.testsuite.fuzz.judge;

import org.jspecify.annotations.NullMarked;
