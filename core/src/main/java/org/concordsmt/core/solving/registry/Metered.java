package org.concordsmt.core.solving.registry;

import java.time.Duration;
import java.util.Optional;

/** A backend or context that knows what the processes of its solvers have used. */
public interface Metered {
  /** Returns the sum over all sessions so far, or empty if none could be measured. */
  Optional<Consumption> consumption();

  /**
   * What some processes have used.
   *
   * @param peakBytes the most resident memory that one of them held; zero if the system does not
   *     tell
   */
  record Consumption(Duration cpuTime, long peakBytes) {
    /** Returns what both have used. */
    public Consumption plus(Consumption other) {
      return new Consumption(cpuTime.plus(other.cpuTime), Math.max(peakBytes, other.peakBytes));
    }
  }
}
