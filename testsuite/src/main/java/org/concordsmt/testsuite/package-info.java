/** Puts the same scripts to several solvers, and tells which of them is wrong. */
@NullMarked
package org.concordsmt.testsuite;

import org.jspecify.annotations.NullMarked;
