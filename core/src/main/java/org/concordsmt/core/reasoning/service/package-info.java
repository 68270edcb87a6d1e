/**
 * What all services share, and those that only pass a request to the solver. A service is a record
 * that implements {@code TimedService}, and searches on a {@code ScratchProver}.
 */
@NullMarked
package org.concordsmt.core.reasoning.service;

import org.jspecify.annotations.NullMarked;
