/** JMH measurements of the steps that the workloads are made of. */
@NullMarked
package org.concordsmt.benchmarks.micro;

import org.jspecify.annotations.NullMarked;
