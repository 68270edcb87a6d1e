/** The workloads, written once against the few calls that all three libraries have. */
@NullMarked
package org.concordsmt.benchmarks.work;

import org.jspecify.annotations.NullMarked;
