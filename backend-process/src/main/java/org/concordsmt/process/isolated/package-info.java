/** The solver string {@code isolated:X}, which runs a backend in a pooled worker JVM. */
@NullMarked
package org.concordsmt.process.isolated;

import org.jspecify.annotations.NullMarked;
