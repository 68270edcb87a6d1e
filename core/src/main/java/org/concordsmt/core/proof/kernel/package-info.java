/**
 * All that a certified {@code unsat} rests on, beside formulas and the evaluator. Nothing here
 * searches. A {@code Refutation} turns formulas into clauses and takes only lemmas that the rules
 * make; a {@code ProofChecker} reduces a proof to such refutations.
 */
@NullMarked
package org.concordsmt.core.proof.kernel;

import org.jspecify.annotations.NullMarked;
