/** How the static factories of the API reach {@code concord-core}. Not for users. */
@NullMarked
package org.concordsmt.api.internal;

import org.jspecify.annotations.NullMarked;
