package org.concordsmt.api;

import java.time.Duration;
import java.util.List;

/**
 * Gives proofs after {@code unsat}, on Z3 and cvc5. No option is needed: each call solves the query
 * again with proofs on. The assumptions of the last check count as assertions.
 *
 * <p>Asking for a proof throws {@link SolverStateException} unless the last check was {@code unsat}
 * and the stack is unchanged, {@link UnknownResultException} if it is stopped, and {@link
 * UnsupportedFeatureException} for a solver without proofs, or without that component or format.
 *
 * <p>A call that uses the prover throws {@link SolverStateException} if that is closed or busy.
 */
public interface ProofExtractor {
  /**
   * Returns this service with a limit for each call, in place of the prover's.
   *
   * @throws InvalidArgumentException if the limit is negative
   */
  ProofExtractor withTimeLimit(Duration limit);

  /**
   * Returns the proof of false from the assertions.
   *
   * @throws UnsupportedFeatureException if the solver has no proofs
   * @throws SolverStateException unless the last check was {@code unsat} and the stack is unchanged
   * @throws UnknownResultException if the call is stopped, or the solver gives up
   */
  default Proof getProof() {
    return getProofs(Proof.Component.FULL).get(0);
  }

  /**
   * Returns the proofs of one component; there may be none.
   *
   * @throws UnsupportedFeatureException if the solver has no proofs, or not this component
   * @throws SolverStateException unless the last check was {@code unsat} and the stack is unchanged
   * @throws UnknownResultException if the call is stopped, or the solver gives up
   */
  List<Proof> getProofs(Proof.Component component);

  /**
   * Returns the whole proof as the solver prints it.
   *
   * @throws UnsupportedFeatureException if the solver has no proofs, or cannot print this one in
   *     the format
   * @throws SolverStateException unless the last check was {@code unsat} and the stack is unchanged
   * @throws UnknownResultException if the call is stopped, or the solver gives up
   */
  default String getText(Proof.Format format) {
    return getText(format, Proof.Component.FULL);
  }

  /**
   * Returns the proofs of one component; for a part, only {@code DEFAULT} is a format.
   *
   * @throws UnsupportedFeatureException if the solver has no proofs, or not this component or
   *     format
   * @throws InvalidArgumentException if a part is asked for in another format than {@code DEFAULT}
   * @throws SolverStateException unless the last check was {@code unsat} and the stack is unchanged
   * @throws UnknownResultException if the call is stopped, or the solver gives up
   */
  String getText(Proof.Format format, Proof.Component component);
}
