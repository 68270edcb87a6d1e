package org.concordsmt.testsuite.fuzz;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;

/**
 * A case that has run, but whose finding may still have to be shrunk.
 *
 * @param asItIs the result if there is no more time
 * @param shrinking gives the result with the finding shrunk within a limit; empty without a finding
 */
public record PendingCase(CaseResult asItIs, Optional<Function<Duration, CaseResult>> shrinking) {
  /** Returns a case with nothing left to do. */
  public static PendingCase done(CaseResult result) {
    return new PendingCase(result, Optional.empty());
  }

  /** Returns the result, after shrinking for at most so long. */
  public CaseResult finish(Duration limit) {
    return shrinking.map(shrink -> shrink.apply(limit)).orElse(asItIs);
  }
}
