/** Reads BTOR2, and writes its witnesses. */
@NullMarked
package org.concordsmt.core.text.btor2;

import org.jspecify.annotations.NullMarked;
