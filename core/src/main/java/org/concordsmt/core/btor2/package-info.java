/** Reads combinational BTOR2. */
@NullMarked
package org.concordsmt.core.btor2;

import org.jspecify.annotations.NullMarked;
