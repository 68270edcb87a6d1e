/** Optimisation, interpolation, elimination and enumeration, beside the bare Z3 and SMTInterpol. */
@NullMarked
package org.concordsmt.benchmarks.services;

import org.jspecify.annotations.NullMarked;
