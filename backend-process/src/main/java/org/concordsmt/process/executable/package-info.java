/** The solver string {@code process:COMMAND}, which speaks SMT-LIB to any executable. */
@NullMarked
package org.concordsmt.process.executable;

import org.jspecify.annotations.NullMarked;
