/** Turns a failed case into a small report, and groups the reports. */
@NullMarked
package org.concordsmt.testsuite.fuzz.triage;

import org.jspecify.annotations.NullMarked;
