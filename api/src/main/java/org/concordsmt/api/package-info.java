/**
 * What programs are written against: formulas and their managers, solvers, provers and models.
 *
 * <p>Start at {@link org.concordsmt.api.SolverContextFactory}, or at {@link
 * org.concordsmt.api.FormulaManager#create()} to work without a solver. No method takes or returns
 * {@code null}. Interfaces here are implemented by Concord alone unless they say otherwise, and
 * enums may gain constants, so give a {@code switch} over one a default branch.
 */
@NullMarked
package org.concordsmt.api;

import org.jspecify.annotations.NullMarked;
