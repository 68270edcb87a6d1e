/**
 * Certified answers: chooses the formulas and the route by which the kernel is to confirm an {@code
 * unsat}.
 */
@NullMarked
package org.concordsmt.core.solving.certify;

import org.jspecify.annotations.NullMarked;
