package org.concordsmt.api;

import java.time.Duration;

/**
 * Checks the last {@code unsat} of any prover in Java, without trusting a solver. The assumptions
 * of the last check count as assertions. The solver string {@code certified:X} does so at every
 * check.
 *
 * <p>A call that uses the prover throws {@link SolverStateException} if that is closed or busy.
 */
public interface Certifier {
  /**
   * Returns this service with a limit for each call, in place of the prover's.
   *
   * @throws InvalidArgumentException if the limit is negative
   */
  Certifier withTimeLimit(Duration limit);

  /**
   * Looks for a proof and checks it. If there is none to be had, the certificate says why.
   *
   * @throws SolverStateException unless the last check was {@code unsat} and the stack is unchanged
   * @throws UnknownResultException if the call is interrupted or passes its limit
   */
  Certificate certify();
}
