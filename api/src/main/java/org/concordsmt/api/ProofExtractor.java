package org.concordsmt.api;

import java.time.Duration;
import java.util.List;

/**
 * Gives proofs after {@code unsat}, on Z3 and cvc5. No option is needed: each call solves the query
 * again with proofs on. The assumptions of the last check count as assertions.
 *
 * <p>Every call throws {@link SolverStateException} unless the last check was {@code unsat} and the
 * stack is unchanged, {@link UnknownResultException} if it is stopped, and {@link
 * UnsupportedFeatureException} for a solver without proofs, or without that component or format.
 */
public interface ProofExtractor {
  /** Returns this service with a limit for each call, in place of the prover's. */
  ProofExtractor withTimeLimit(Duration limit);

  /** Returns the proof of false from the assertions. */
  default Proof getProof() {
    return getProofs(Proof.Component.FULL).get(0);
  }

  /** Returns the proofs of one component; there may be none. */
  List<Proof> getProofs(Proof.Component component);

  /** Returns the whole proof as the solver prints it. */
  default String getText(Proof.Format format) {
    return getText(format, Proof.Component.FULL);
  }

  /** Returns the proofs of one component; for a part, only {@code DEFAULT} is a format. */
  String getText(Proof.Format format, Proof.Component component);
}
