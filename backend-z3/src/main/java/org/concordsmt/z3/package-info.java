/** The backend for Z3, written on the plain handles of its C interface. */
@NullMarked
package org.concordsmt.z3;

import org.jspecify.annotations.NullMarked;
