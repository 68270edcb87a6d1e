/**
 * Runs {@code diff} and {@code fuzz} on Apache Spark. The work is cut into numbered batches; each
 * is one task, and leaves one file of rows that appears whole or not at all.
 */
@NullMarked
package org.concordsmt.cluster;

import org.jspecify.annotations.NullMarked;
