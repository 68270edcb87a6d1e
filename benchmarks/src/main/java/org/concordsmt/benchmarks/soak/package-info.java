/** Long runs that look for wrong answers, crashes, late returns and growing memory. */
@NullMarked
package org.concordsmt.benchmarks.soak;

import org.jspecify.annotations.NullMarked;
