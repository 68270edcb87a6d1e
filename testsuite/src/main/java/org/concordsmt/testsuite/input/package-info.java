/** Finds script files and decompresses them. */
@NullMarked
package org.concordsmt.testsuite.input;

import org.jspecify.annotations.NullMarked;
