/**
 * Looks for what the kernel then checks: conflicts, lemmas and instances. A fault here can lose a
 * proof, but cannot make one.
 */
@NullMarked
package org.concordsmt.core.proof.search;

import org.jspecify.annotations.NullMarked;
