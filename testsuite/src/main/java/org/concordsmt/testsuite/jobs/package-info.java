/** Runs independent pieces of work side by side. */
@NullMarked
package org.concordsmt.testsuite.jobs;

import org.jspecify.annotations.NullMarked;
