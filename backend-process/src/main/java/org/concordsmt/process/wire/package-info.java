/** The binary format in which formulas, values and requests travel to a worker process and back. */
@NullMarked
package org.concordsmt.process.wire;

import org.jspecify.annotations.NullMarked;
