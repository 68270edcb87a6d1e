/** Where the static factories of the API enter the implementation. */
@NullMarked
package org.concordsmt.core.entry;

import org.jspecify.annotations.NullMarked;
