/** Runs the workloads on each library in a JVM of its own, in turn, and reports the times. */
@NullMarked
package org.concordsmt.benchmarks.compare;

import org.jspecify.annotations.NullMarked;
