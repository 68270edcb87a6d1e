package org.concordsmt.core.service;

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

/** The implementation of {@link ProofExtractor}. */
public final class ProofService implements ProofExtractor {
  private final Asker asker;

  /** Creates the service of a prover. */
  public ProofService(ServiceProver prover) {
    this(new Asker(prover));
  }

  private ProofService(Asker asker) {
    this.asker = asker;
  }

  @Override
  public ProofExtractor withTimeLimit(Duration limit) {
    return new ProofService(asker.within(limit));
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
    return asker.run(
        () -> {
          asker.require(Service.PROOFS);
          asker.lastResult("a proof", Optional.of(Verdict.UNSAT));
          return asker.askCopy(asker.prover().lastAssumptions(), request);
        });
  }
}
