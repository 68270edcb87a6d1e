/** All models, and minimal cores. */
@NullMarked
package org.concordsmt.core.reasoning.enumeration;

import org.jspecify.annotations.NullMarked;
