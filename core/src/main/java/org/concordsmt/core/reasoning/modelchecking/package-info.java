/**
 * Checks transition systems: shrinks them, and runs bounded model checking, k-induction and IC3
 * side by side.
 */
@NullMarked
package org.concordsmt.core.reasoning.modelchecking;

import org.jspecify.annotations.NullMarked;
