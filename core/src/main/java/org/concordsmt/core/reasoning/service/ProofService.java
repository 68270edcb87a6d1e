package org.concordsmt.core.reasoning.service;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.concordsmt.api.InvalidArgumentException;
import org.concordsmt.api.Proof;
import org.concordsmt.api.ProofExtractor;
import org.concordsmt.api.Service;
import org.concordsmt.api.Verdict;
import org.concordsmt.spi.Request;
import org.concordsmt.spi.Requests;

/** Repeats the last check on a solver that records proofs. */
public record ProofService(ServiceProver prover, Optional<Duration> limit)
    implements ProofExtractor, TimedService {
  @Override
  public ProofExtractor withTimeLimit(Duration time) {
    return new ProofService(prover, TimedService.limitOf(time));
  }

  @Override
  public List<Proof> getProofs(Proof.Component component) {
    return ask(new Requests.Prove(component));
  }

  @Override
  public String getText(Proof.Format format, Proof.Component component) {
    if (format != Proof.Format.DEFAULT && component != Proof.Component.FULL) {
      throw new InvalidArgumentException(
          "only the full proof can be printed as " + format + ", not the component " + component);
    }
    return ask(new Requests.PrintProof(component, format));
  }

  private <R> R ask(Request<R> request) {
    return run(
        () -> {
          require(Service.PROOFS);
          lastResult("a proof", Optional.of(Verdict.UNSAT));
          return askCopy(prover.lastAssumptions(), request);
        });
  }
}
