/**
 * Reasoning beyond sat and unsat: shared procedures, and the checking of a solver's own answers.
 */
@NullMarked
package org.concordsmt.core.service;

import org.jspecify.annotations.NullMarked;
