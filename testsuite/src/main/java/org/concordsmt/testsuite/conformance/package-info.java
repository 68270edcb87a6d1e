/** One table of cases, which runs unchanged on any solver string. */
@NullMarked
package org.concordsmt.testsuite.conformance;

import org.jspecify.annotations.NullMarked;
