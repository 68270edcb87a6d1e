/** Campaigns, which take each case through three packages: generate, judge and triage. */
@NullMarked
package org.concordsmt.testsuite.fuzz;

import org.jspecify.annotations.NullMarked;
