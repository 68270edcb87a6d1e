package org.concordsmt.testsuite;

import com.google.common.base.Stopwatch;
import com.google.common.collect.Comparators;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.concordsmt.api.Certificate;
import org.concordsmt.api.ProverEnvironment;
import org.concordsmt.api.UnknownResultException;

/**
 * Certifies the checks of one script, each once for all solvers, within a time limit of its own.
 */
final class Certificates {
  private final Duration limit;
  private final Stopwatch clock = Stopwatch.createUnstarted();
  private final Map<Integer, Optional<Certificate>> byCheck = new HashMap<>();

  Certificates(Duration limit) {
    this.limit = limit;
  }

  /**
   * Returns the certificate of a check that a prover has just answered {@code unsat}; empty if the
   * time has run out.
   */
  Optional<Certificate> of(int check, ProverEnvironment prover) {
    return byCheck.computeIfAbsent(
        check,
        unused -> {
          Duration left = Comparators.max(Duration.ZERO, limit.minus(clock.elapsed()));
          clock.start();
          try {
            return Optional.of(prover.certifier().withTimeLimit(left).certify());
          } catch (UnknownResultException late) {
            return Optional.empty();
          } finally {
            clock.stop();
          }
        });
  }
}
