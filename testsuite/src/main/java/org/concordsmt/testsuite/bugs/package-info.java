/** The file of known solver bugs, which the conformance suite and the fuzzer consult. */
@NullMarked
package org.concordsmt.testsuite.bugs;

import org.jspecify.annotations.NullMarked;
