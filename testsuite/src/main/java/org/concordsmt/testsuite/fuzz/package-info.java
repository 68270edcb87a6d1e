/** Generates and mutates scripts, and turns what solvers get wrong on them into small reports. */
@NullMarked
package org.concordsmt.testsuite.fuzz;

import org.jspecify.annotations.NullMarked;
