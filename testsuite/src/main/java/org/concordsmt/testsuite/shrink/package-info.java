/** Makes a script smaller while a property of it, such as showing a bug, stays. */
@NullMarked
package org.concordsmt.testsuite.shrink;

import org.jspecify.annotations.NullMarked;
