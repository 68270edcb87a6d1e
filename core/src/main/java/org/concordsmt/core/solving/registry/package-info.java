/** The installed backends, and the solver strings that name them. */
@NullMarked
package org.concordsmt.core.solving.registry;

import org.jspecify.annotations.NullMarked;
