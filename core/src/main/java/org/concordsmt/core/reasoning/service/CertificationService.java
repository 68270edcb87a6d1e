package org.concordsmt.core.reasoning.service;

import java.time.Duration;
import java.util.Optional;
import org.concordsmt.api.Certificate;
import org.concordsmt.api.Certifier;

/** Certifies the last check of a prover. */
public record CertificationService(ServiceProver prover, Optional<Duration> limit)
    implements Certifier, TimedService {
  @Override
  public Certifier withTimeLimit(Duration time) {
    return new CertificationService(prover, TimedService.limitOf(time));
  }

  @Override
  public Certificate certify() {
    return run(prover::certifyLast);
  }
}
