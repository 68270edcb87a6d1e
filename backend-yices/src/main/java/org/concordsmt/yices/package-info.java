/** The backend for Yices 2, written on the plain handles of its Java binding. */
@NullMarked
package org.concordsmt.yices;

import org.jspecify.annotations.NullMarked;
