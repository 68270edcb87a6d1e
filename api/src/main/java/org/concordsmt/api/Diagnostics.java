package org.concordsmt.api;

import java.time.Duration;
import java.util.Map;

/**
 * Describes a prover's solver as it is, at any moment between checks.
 *
 * <p>A call that uses the prover throws {@link SolverStateException} if that is closed or busy.
 */
public interface Diagnostics {
  /**
   * Returns this service with a limit for each call, in place of the prover's.
   *
   * @throws InvalidArgumentException if the limit is negative
   */
  Diagnostics withTimeLimit(Duration limit);

  /**
   * Returns figures in the order of their names. Concord's own, which start with {@code concord.},
   * cover the prover's whole life. The others are the solver's, since it was last started.
   *
   * @throws UnknownResultException if the call is stopped
   */
  Map<String, Statistic> getStatistics();

  /**
   * Returns the solver's options in the order of their names.
   *
   * @throws UnsupportedFeatureException if the solver does not list them
   * @throws UnknownResultException if the call is stopped
   * @throws SolverUnavailableException if the solver cannot be started
   */
  Map<String, SolverOption> getOptions();

  /**
   * Returns the logic that the solver has been given, or else would be for the present assertions.
   * It differs from {@link ProverOptions#logic()} where that does not cover them.
   *
   * @throws UnknownResultException if the call is stopped
   */
  default String getLogic() {
    throw new UnsupportedFeatureException("this prover does not tell its logic");
  }
}
