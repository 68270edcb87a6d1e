/**
 * The backend for Bitwuzla, written on the plain handles of its JNI layer. The binding's wrapper
 * classes share one list of objects between all users in a JVM, so they are not used.
 */
@NullMarked
package org.concordsmt.bitwuzla;

import org.jspecify.annotations.NullMarked;
