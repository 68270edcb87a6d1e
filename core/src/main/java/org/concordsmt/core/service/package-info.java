/**
 * Reasoning beyond sat and unsat. {@link org.concordsmt.core.service.ServiceProver} hands out
 * twelve services, each a record named after its job that implements {@code TimedService}. A
 * service asks the solver's own procedure and checks the answer, or searches with plain checks on a
 * {@code ScratchProver}.
 */
@NullMarked
package org.concordsmt.core.service;

import org.jspecify.annotations.NullMarked;
