/** What a solver's executable takes, and what it replies to whole scripts. */
@NullMarked
package org.concordsmt.testsuite.executable;

import org.jspecify.annotations.NullMarked;
